/* The lexer and the parser. */
#include "unit.h"

#include "source/encoding.h"
#include "syntax/tree.h"

static Context context;

static Lexer lexer;

static void start_context(void)
{
    context = (Context){.dialect = &cdc_dialect, .settings.dialect = &cdc_dialect};
}

static void end_context(void)
{
    lexer_finish(&lexer);
    arena_free(&context.arena);
}

static Source *source_of(const char *text)
{
    return source_from_bytes(&context, "unit.pas", text, strlen(text));
}

static Token next_token(void)
{
    Token token;

    lexer_next(&lexer, &token);
    return token;
}

static Token first_token(const char *text)
{
    lexer_start(&lexer, &context, source_of(text));
    return next_token();
}

static const Stmt *first_statement(const char *text)
{
    const char *program = FORMAT(&context, "PROGRAM P; BEGIN %s END.", text);

    return parse_program(&context, source_of(program))->block->body->statements.items[0];
}

static const char *bracketed(const Expr *expr)
{
    if (expr->kind == EXPR_NAME)
        return expr->name->spelling;
    if (expr->kind == EXPR_UNARY)
        return FORMAT(&context, "(%s %s)", token_spelling(expr->op), bracketed(expr->left));
    ck_assert_int_eq(expr->kind, EXPR_BINARY);
    return FORMAT(&context, "(%s %s %s)", bracketed(expr->left), token_spelling(expr->op),
                  bracketed(expr->right));
}

START_TEST(symbols_take_the_longest_match)
{
    static const TokenKind kinds[] = {
        T_INTEGER,    T_DOTS,  T_INTEGER, T_CLOSE_BRACKET, T_BECOMES,    T_COLON,      T_NOT_EQUAL,
        T_LESS_EQUAL, T_ARROW, T_REAL,    T_BEGIN,         T_IDENTIFIER, T_END_OF_TEXT};

    ck_assert_int_eq(first_token("(.1..2.):=:<><=@1E-5 Begin beginner").kind, T_OPEN_BRACKET);
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        ck_assert_int_eq(next_token().kind, kinds[i]);
    ck_assert_uint_eq(context.error_count, 0);
}
END_TEST

START_TEST(literals_have_their_values)
{
    ck_assert_int_eq(first_token("(* NO LINE NUMBER *) 777B 576460752303423487 'IT''S'").integer,
                     511);
    ck_assert_int_eq(next_token().integer, (INT64_C(1) << 59) - 1);
    const Token string = next_token();

    ck_assert_uint_eq(string.length, 4);
    ck_assert_mem_eq(string.text, "IT'S", 4);
}
END_TEST

START_TEST(a_token_knows_its_place_and_its_comments)
{
    const Token token = first_token("(*ONE*)\r\n{TWO}  Name NAME");

    ck_assert_uint_eq(token.at.line->number, 2);
    ck_assert_uint_eq(token.at.offset, 7);
    ck_assert_str_eq(token.comments->text, "ONE");
    ck_assert_str_eq(token.comments->next->text, "TWO");
    ck_assert_ptr_eq(next_token().name, token.name);
}
END_TEST

START_TEST(options_act_from_the_next_token)
{
    ck_assert(first_token("A (*$T-*) B (*$T=*) C").at.switches & CHECK_INDEX);
    ck_assert(!(next_token().at.switches & CHECK_INDEX));
    ck_assert(next_token().at.switches & CHECK_INDEX);
}
END_TEST

START_TEST(operators_bind_as_in_pascal)
{
    static const char *const cases[][2] = {
        {"X := A - B - C * D", "((A - B) - (C * D))"},
        {"X := -A MOD B + C", "((- (A mod B)) + C)"},
        {"X := NOT A AND B OR C = D", "((((not A) and B) or C) = D)"},
        {"X := A IN (B + C) * D", "(A in ((B + C) * D))"},
    };

    ck_assert_str_eq(bracketed(first_statement(cases[_i][0])->value), cases[_i][1]);
}
END_TEST

START_TEST(else_belongs_to_the_nearest_if)
{
    const Stmt *outer = first_statement("IF A THEN IF B THEN P ELSE Q");

    ck_assert_ptr_null(outer->otherwise);
    ck_assert_int_eq(outer->body->otherwise->kind, STMT_CALL);
}
END_TEST

START_TEST(parsing_resumes_after_an_error)
{
    const Program *program =
        parse_program(&context, source_of("PROGRAM P;\nBEGIN\nX := ) ) 3;\nWHILE A DO B\nEND."));
    const StmtList statements = program->block->body->statements;

    ck_assert_uint_eq(context.error_count, 1);
    ck_assert_int_eq(statements.items[statements.count - 1]->kind, STMT_WHILE);
}
END_TEST

START_TEST(lines_of_any_length_end_where_they_should)
{
    static const char *const ends[] = {"\n", "\r", "\r\n", "\r\r\n"};
    char text[600];

    for (int length = 1; length < 520; length++) {
        (void)snprintf(text, sizeof text, "%*s%sBC%s", length, ";", ends[_i], ends[_i]);
        const Source *source = source_of(text);

        ck_assert_uint_eq(source->lines.count, 2);
        ck_assert_uint_eq(source->lines.items[0].length, length);
        ck_assert_uint_eq(source->lines.items[1].length, 2);
    }
}
END_TEST

START_TEST(symbols_are_counted_wherever_they_stand)
{
    char text[400];

    for (int indent = 0; indent < 300; indent++) {
        (void)snprintf(text, sizeof text, "%*sa_Z9:=(****@`[{)é\n", indent, "");
        context.source_symbols = 0;
        context.settings.form.encoding = find_encoding("utf-8");
        source_of(text);
        ck_assert_uint_eq(context.source_symbols, 11);
    }
}
END_TEST

void add_syntax_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, start_context, end_context);
    tcase_add_test(tests, symbols_take_the_longest_match);
    tcase_add_test(tests, literals_have_their_values);
    tcase_add_test(tests, a_token_knows_its_place_and_its_comments);
    tcase_add_test(tests, options_act_from_the_next_token);
    tcase_add_loop_test(tests, operators_bind_as_in_pascal, 0, 4);
    tcase_add_test(tests, else_belongs_to_the_nearest_if);
    tcase_add_test(tests, parsing_resumes_after_an_error);
    tcase_add_loop_test(tests, lines_of_any_length_end_where_they_should, 0, 4);
    tcase_add_test(tests, symbols_are_counted_wherever_they_stand);
}
