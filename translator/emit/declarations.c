/* Types and declarators. */
#include "emit/printer.h"

static void print_members(Printer *p, const CType *type)
{
    put(p, type->kind == C_STRUCT ? "struct " : type->kind == C_UNION ? "union " : "enum ");
    if (type->name != NULL) {
        put(p, type->name->text);
        put(p, " ");
    }
    put(p, "{");
    end_line(p);
    print_block(p, &type->members);
    start_line(p, p->indent);
    put(p, "}");
}

static bool has_notes(const CBlock *block)
{
    for (size_t i = 0; i < block->count; i++) {
        const Notes *notes = &block->items[i]->notes;

        if ((notes->before != NULL && !notes->before->placed) ||
            (notes->after != NULL && !notes->after->placed))
            return true;
    }
    return false;
}

static void print_enumeration(Printer *p, const CType *type)
{
    size_t width = 24;

    for (size_t i = 0; i < type->members.count; i++)
        width += strlen(type->members.items[i]->name->text) + 2;
    const bool is_short = column(p) + width <= LINE_WIDTH;

    put(p, "enum {");
    for (size_t i = 0; i < type->members.count; i++) {
        const char *name = type->members.items[i]->name->text;

        if (!is_short && (i == 0 || column(p) + strlen(name) + 2 > LINE_WIDTH)) {
            end_line(p);
            start_line(p, p->indent + INDENT - 1);
        }
        put(p, " ");
        put(p, name);
        put(p, i + 1 < type->members.count ? "," : "");
    }
    if (!is_short)
        end_line(p);
    put(p, is_short ? " }" : "}");
}

static void print_base(Printer *p, const CType *type)
{
    put(p, type->is_const ? "const " : "");
    if (type->kind == C_ENUM && !has_notes(&type->members)) {
        print_enumeration(p, type);
    } else if (type->kind != C_NAMED) {
        print_members(p, type);
    } else {
        put(p, type->text != NULL ? type->text : "");
        put(p, type->text != NULL && type->name != NULL ? " " : "");
        put(p, type->name != NULL ? type->name->text : "");
    }
}

static bool binds_tighter(const CType *type)
{
    return type->kind == C_ARRAY || type->kind == C_FUNCTION;
}

static void print_before_name(Printer *p, const CType *type, bool has_declarator)
{
    if (type->kind != C_POINTER && !binds_tighter(type)) {
        print_base(p, type);
        put(p, has_declarator ? " " : "");
        return;
    }
    print_before_name(p, type->target, has_declarator || type->kind == C_POINTER);
    if (type->kind == C_POINTER) {
        put(p, binds_tighter(type->target) ? "(*" : "*");
        put(p, type->is_const ? "const " : "");
    }
}

static void print_parameters(Printer *p, const CBlock *parameters)
{
    const bool marks_unused = p->in_definition;
    const bool one_a_line = has_notes(parameters);
    const uint32_t indent = column(p) <= LINE_WIDTH / 2 ? column(p) : p->indent + 2 * INDENT;
    const uint32_t outer_indent = p->indent;

    p->in_definition = false;
    put(p, parameters->count == 0 ? "void" : "");
    for (size_t i = 0; i < parameters->count; i++) {
        const CStmt *parameter = parameters->items[i];
        const char *name = parameter->name == NULL ? "" : parameter->name->text;
        const char *mark =
            marks_unused && parameter->name != NULL && parameter->name->reads == 0 ? "UNUSED " : "";

        if (one_a_line) {
            end_line(p);
            p->indent = outer_indent + INDENT;
            print_comments(p, parameter->notes.before);
            start_line(p, p->indent);
        } else if (i != 0 && column(p) + strlen(type_text(p, parameter->type)) + strlen(name) +
                                     strlen(mark) + 4 >
                                 LINE_WIDTH) {
            end_line(p);
            start_line(p, indent);
        } else {
            put(p, i == 0 ? "" : " ");
        }
        put(p, mark);
        print_declaration(p, parameter->type, name);
        put(p, i + 1 < parameters->count ? "," : "");
        print_trailing_comments(p, parameter->notes.after);
    }
    p->indent = outer_indent;
}

static void print_after_name(Printer *p, const CType *type)
{
    for (; type->kind == C_POINTER || binds_tighter(type); type = type->target) {
        if (type->kind == C_POINTER) {
            put(p, binds_tighter(type->target) ? ")" : "");
        } else if (type->kind == C_ARRAY) {
            put(p, "[");
            if (type->length != NULL)
                print_expression(p, type->length, C_CONDITIONAL, 2);
            put(p, "]");
        } else {
            put(p, "(");
            print_parameters(p, &type->members);
            put(p, ")");
        }
    }
}

void print_declaration(Printer *p, const CType *type, const char *name)
{
    print_before_name(p, type, name[0] != '\0');
    put(p, name);
    print_after_name(p, type);
}

const char *type_text(Printer *p, const CType *type)
{
    if (type->kind == C_NAMED && !type->is_const && (type->text == NULL || type->name == NULL))
        return type->text != NULL ? type->text : type->name->text;
    Buffer text = {0};
    Printer aside = {.context = p->context, .unit = p->unit, .out = &text};

    print_declaration(&aside, type, "");
    for (size_t i = 0; i < text.length; i++)
        text.text[i] = (char)(text.text[i] == '\n' ? ' ' : text.text[i]);
    return buffer_keep(&text, &p->context->arena);
}
