ACLOCAL_AMFLAGS = -I build-aux/autotools
ARFLAGS = cr
AM_CPPFLAGS = -I$(srcdir)/translator -I$(srcdir)/prelude -I$(srcdir)/runtime $(CHECK_CFLAGS)
AM_CFLAGS = $(BASE_CFLAGS) $(LTO_CFLAGS)

# Written by build-aux/list-sources.sh, which bootstrap runs.
include $(srcdir)/sources.am

# The translator. The command and the unit tests share its objects.

bin_PROGRAMS = p2c
p2c_SOURCES = translator/driver/main.c runtime/host.c $(translator_sources)
nodist_p2c_SOURCES = embedded.c
p2c_LDADD = -lm -lpthread

embedded.c: build-aux/embed.sh $(pkginclude_HEADERS) $(libp2c_la_SOURCES)
	$(AM_V_GEN)$(SHELL) $(srcdir)/build-aux/embed.sh $(srcdir) >$@.tmp && mv $@.tmp $@

# The prelude and the run-time library.

pkginclude_HEADERS = $(prelude_headers)

lib_LTLIBRARIES = libp2c.la
libp2c_la_SOURCES = $(runtime_sources)
libp2c_la_CPPFLAGS = -I$(srcdir)/prelude
# Any compiler must be able to link the library, so it holds plain objects.
libp2c_la_CFLAGS = $(BASE_CFLAGS)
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
unit_tests_SOURCES = $(unit_sources) $(translator_sources)
nodist_unit_tests_SOURCES = embedded.c
unit_tests_LDFLAGS = -static
unit_tests_LDADD = libp2c.la $(CHECK_LIBS)

SUITES = tests/programs.sh tests/refusals.sh tests/golden.sh tests/command.sh tests/linking.sh \
	tests/modules.sh tests/archive.sh tests/convert.sh tests/chains.sh tests/fuzz.sh tests/differential.sh \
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
	build-aux/list-sources.sh build-aux/relative.sh \
	packaging/p2c-config-version.cmake.in packaging/p2c-config.cmake.in packaging/p2c.pc.in

# Whole folders go into a release, less what a build has left in them. In EXTRA_DIST, bench would
# name the target.
dist-hook:
	cp -pR $(srcdir)/bench '$(distdir)'
	chmod -R u+w '$(distdir)'
	cd '$(distdir)' && rm -rf tests/unit/.deps tests/unit/.dirstamp tests/unit/*.o && \
	    cd examples/mixed && rm -rf build loans interest.[ch] *.[do]

CLEANFILES = embedded.c layout.h $(pkgconfig_DATA) $(cmake_DATA)
