ACLOCAL_AMFLAGS = -I build-aux/autotools
ARFLAGS = cr
AM_CPPFLAGS = -I$(srcdir)/translator -I$(srcdir)/prelude -I$(srcdir)/runtime $(CHECK_CFLAGS)
AM_CFLAGS = $(BASE_CFLAGS)

# The translator. The command and the unit tests share its objects.

translator_sources = \
	translator/dialect/cdc.c \
	translator/dialect/dialect.c \
	translator/dialect/dialect.h \
	translator/dialect/iso.c \
	translator/dialect/pascal8000.c \
	translator/dialect/routines.h \
	translator/driver/compile.c \
	translator/driver/compile.h \
	translator/driver/options.c \
	translator/driver/options.h \
	translator/driver/pipeline.c \
	translator/driver/pipeline.h \
	translator/driver/system.c \
	translator/driver/system.h \
	translator/emit/bundle.c \
	translator/emit/bundle.h \
	translator/emit/c_names.c \
	translator/emit/c_statements.c \
	translator/emit/comments.c \
	translator/emit/declarations.c \
	translator/emit/emit.c \
	translator/emit/emit.h \
	translator/emit/layout.c \
	translator/emit/lines.c \
	translator/emit/printer.h \
	translator/emit/reserved.c \
	translator/emit/reserved.h \
	translator/lower/analysis.h \
	translator/lower/build.c \
	translator/lower/build.h \
	translator/lower/build_statement.c \
	translator/lower/c_tree.h \
	translator/lower/calls.c \
	translator/lower/cases.c \
	translator/lower/constants.c \
	translator/lower/effects.c \
	translator/lower/expressions.c \
	translator/lower/frames.c \
	translator/lower/intervals.c \
	translator/lower/io.c \
	translator/lower/loops.c \
	translator/lower/lower.c \
	translator/lower/lower.h \
	translator/lower/lowering.h \
	translator/lower/names.c \
	translator/lower/numbers.c \
	translator/lower/overlays.c \
	translator/lower/places.c \
	translator/lower/post_mortem.c \
	translator/lower/predeclared.c \
	translator/lower/ranges.c \
	translator/lower/reals.c \
	translator/lower/results.c \
	translator/lower/routines.c \
	translator/lower/set_constants.c \
	translator/lower/sets.c \
	translator/lower/signatures.c \
	translator/lower/statements.c \
	translator/lower/type_changes.c \
	translator/lower/types.c \
	translator/lower/values.c \
	translator/lower/variables.c \
	translator/lower/words.c \
	translator/sema/agreement.c \
	translator/sema/charset.c \
	translator/sema/check_block.c \
	translator/sema/check_call.c \
	translator/sema/check_expression.c \
	translator/sema/check_io.c \
	translator/sema/check_operator.c \
	translator/sema/check_predeclared.c \
	translator/sema/check_program.c \
	translator/sema/check_record.c \
	translator/sema/check_routine.c \
	translator/sema/check_statement.c \
	translator/sema/check_type.c \
	translator/sema/check_value.c \
	translator/sema/checker.h \
	translator/sema/model.c \
	translator/sema/model.h \
	translator/sema/relations.c \
	translator/sema/scope.c \
	translator/source/include.c \
	translator/source/source.c \
	translator/source/source.h \
	translator/support/arena.c \
	translator/support/arena.h \
	translator/support/buffer.c \
	translator/support/buffer.h \
	translator/support/context.h \
	translator/support/diagnostics.c \
	translator/support/limits.h \
	translator/support/names.c \
	translator/support/names.h \
	translator/support/position.h \
	translator/support/table.h \
	translator/syntax/lexer.c \
	translator/syntax/lexer.h \
	translator/syntax/literals.c \
	translator/syntax/options.c \
	translator/syntax/parse_block.c \
	translator/syntax/parse_expression.c \
	translator/syntax/parse_loop.c \
	translator/syntax/parse_statement.c \
	translator/syntax/parse_type.c \
	translator/syntax/parser.c \
	translator/syntax/parser.h \
	translator/syntax/token.h \
	translator/syntax/tree.c \
	translator/syntax/tree.h

bin_PROGRAMS = p2c
p2c_SOURCES = translator/driver/main.c runtime/host.c $(translator_sources)
nodist_p2c_SOURCES = embedded.c
p2c_LDADD = -lm -lpthread

embedded.c: build-aux/embed.sh $(pkginclude_HEADERS) $(libp2c_la_SOURCES)
	$(AM_V_GEN)$(SHELL) $(srcdir)/build-aux/embed.sh $(srcdir) >$@.tmp && mv $@.tmp $@

# The prelude and the run-time library.

pkginclude_HEADERS = \
	prelude/p2c/api.h \
	prelude/p2c/ascii.h \
	prelude/p2c/base.h \
	prelude/p2c/cdc.h \
	prelude/p2c/checks.h \
	prelude/p2c/coded.h \
	prelude/p2c/control.h \
	prelude/p2c/display.h \
	prelude/p2c/display64.h \
	prelude/p2c/display_code.h \
	prelude/p2c/ebcdic.h \
	prelude/p2c/ebcdic_code.h \
	prelude/p2c/files.h \
	prelude/p2c/heap.h \
	prelude/p2c/iso.h \
	prelude/p2c/pascal.h \
	prelude/p2c/pascal8000.h \
	prelude/p2c/post_mortem.h \
	prelude/p2c/segments.h \
	prelude/p2c/sets.h \
	prelude/p2c/text.h \
	prelude/p2c/words.h

lib_LTLIBRARIES = libp2c.la
libp2c_la_SOURCES = \
	runtime/arguments.c \
	runtime/blocks.c \
	runtime/cdc.c \
	runtime/charsets.c \
	runtime/decimal.c \
	runtime/decimal.h \
	runtime/errors.c \
	runtime/files.c \
	runtime/heap.c \
	runtime/host.c \
	runtime/host.h \
	runtime/iso.c \
	runtime/pascal8000.c \
	runtime/post_mortem.c \
	runtime/program.c \
	runtime/reading.c \
	runtime/real_output.c \
	runtime/runtime.h \
	runtime/segments.c \
	runtime/store.c \
	runtime/store.h \
	runtime/stream.h \
	runtime/text_input.c \
	runtime/text_output.c \
	runtime/words.c \
	runtime/writing.c

libp2c_la_CPPFLAGS = -I$(srcdir)/prelude
libp2c_la_LDFLAGS = -version-info 0:0:0 -no-undefined -export-symbols-regex '^p2c_'
libp2c_la_LIBADD = -lm -lpthread

# Installation. Each part finds the others by a relative path, so the installed tree can move.

pkgconfigdir = $(libdir)/pkgconfig
cmakedir = $(libdir)/cmake/p2c
completiondir = $(datadir)/bash-completion/completions

pkgconfig_DATA = p2c.pc
cmake_DATA = p2c-config.cmake p2c-config-version.cmake
dist_completion_DATA = packaging/bash/p2c
dist_man_MANS = man/p2c.1 man/libp2c.3

configure_file = $(SHELL) $(srcdir)/build-aux/configure-file.sh
folders = '$(bindir)' '$(includedir)' '$(libdir)'

BUILT_SOURCES = layout.h
layout.h: FORCE
	@$(configure_file) $(srcdir)/build-aux/$@.in $@ $(VERSION) '$(bindir)' $(folders)
$(pkgconfig_DATA): FORCE
	@$(configure_file) $(srcdir)/packaging/$@.in $@ $(VERSION) '$(pkgconfigdir)' $(folders)
$(cmake_DATA): FORCE
	@$(configure_file) $(srcdir)/packaging/$@.in $@ $(VERSION) '$(cmakedir)' $(folders)
FORCE:

# libtool's description of the library holds an absolute path, so it is not kept.
install-exec-hook:
	rm -f '$(DESTDIR)$(libdir)/libp2c.la'

uninstall-hook: libp2c.la
	. ./libp2c.la && for name in $$library_names $$old_library; do \
	    rm -f '$(DESTDIR)$(libdir)'/"$$name"; \
	done
	rmdir '$(DESTDIR)$(pkgincludedir)' '$(DESTDIR)$(cmakedir)' 2>/dev/null || :

# Tests. `make check SUITES=tests/golden.sh` runs the unit tests and one script.

check_PROGRAMS = unit-tests
unit_sources = \
	tests/unit/cdc_unit.h \
	tests/unit/test_heap.c \
	tests/unit/test_intervals.c \
	tests/unit/test_numbers.c \
	tests/unit/test_segments.c \
	tests/unit/test_sets.c \
	tests/unit/test_syntax.c \
	tests/unit/test_words.c \
	tests/unit/unit.c \
	tests/unit/unit.h

unit_tests_SOURCES = $(unit_sources) $(translator_sources)
nodist_unit_tests_SOURCES = embedded.c
unit_tests_LDFLAGS = -static
unit_tests_LDADD = libp2c.la $(CHECK_LIBS)

SUITES = tests/programs.sh tests/refusals.sh tests/golden.sh tests/command.sh tests/linking.sh \
	tests/install.sh
TEST_CFLAGS = -std=c11 -Wall -Wextra -Wpedantic -Werror
with_p2c = P2C='$(abs_builddir)/p2c$(EXEEXT)'

check-local: $(check_PROGRAMS)
	@failed=; \
	echo '== unit-tests'; \
	./unit-tests$(EXEEXT) || failed=' unit-tests'; \
	for suite in $(SUITES); do \
	    echo "== $$suite"; \
	    $(with_p2c) CC='$(CC)' CFLAGS='$(TEST_CFLAGS) $(CFLAGS)' $(srcdir)/$$suite \
	        || failed="$$failed $$suite"; \
	done; \
	test -z "$$failed" || { echo "Failures in:$$failed" >&2; exit 1; }

portability: all
	@$(SHELL) $(srcdir)/build-aux/packages.sh portability
	@$(with_p2c) $(srcdir)/tests/portability.sh

bench: all
	@$(SHELL) $(srcdir)/build-aux/packages.sh bench
	@$(with_p2c) $(srcdir)/bench/run.sh

.PHONY: FORCE portability bench

EXTRA_DIST = README.md bootstrap docs examples tests \
	build-aux/configure-file.sh build-aux/embed.sh build-aux/layout.h.in build-aux/packages.sh \
	build-aux/relative.sh \
	packaging/p2c-config-version.cmake.in packaging/p2c-config.cmake.in packaging/p2c.pc.in

# Whole folders go into a release, less what a build has left in them. In EXTRA_DIST, bench would
# name the target.
dist-hook:
	cp -pR $(srcdir)/bench '$(distdir)'
	chmod -R u+w '$(distdir)'
	cd '$(distdir)' && rm -rf tests/unit/.deps tests/unit/.dirstamp tests/unit/*.o && \
	    cd examples/mixed && rm -rf build loans interest.[ch] *.[do]

CLEANFILES = embedded.c layout.h $(pkgconfig_DATA) $(cmake_DATA)
