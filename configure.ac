AC_PREREQ([2.69])
AC_INIT([p2c], [0.1.0])
AC_CONFIG_SRCDIR([prelude/p2c/api.h])
AC_CONFIG_AUX_DIR([build-aux/autotools])
AC_CONFIG_MACRO_DIRS([build-aux/autotools])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

p2c_given_cflags=${CFLAGS+yes}
: "${CFLAGS=-O2}"
AC_PROG_CC
AM_PROG_AR
LT_INIT
AS_IF([test "$enable_static" = no],
      [AC_MSG_ERROR([--disable-static is not supported: p2c --build links the static library])])

AC_CHECK_HEADER([uthash.h], [], [AC_MSG_ERROR([uthash.h is missing (Debian: uthash-dev)])])

# P2C_ADD_FLAG(FLAG, [PROBE]) adds FLAG to BASE_CFLAGS if the compiler knows PROBE. gcc accepts any
# -Wno- option, so those are probed by their positive form.
AC_DEFUN([P2C_ADD_FLAG], [
    AC_MSG_CHECKING([whether $CC accepts $1])
    p2c_saved_cflags=$CFLAGS
    CFLAGS="-Werror m4_default([$2], [$1])"
    AC_COMPILE_IFELSE([AC_LANG_SOURCE([[int main(void) { return 0; }]])],
                      [BASE_CFLAGS="$BASE_CFLAGS $1"; AC_MSG_RESULT([yes])], [AC_MSG_RESULT([no])])
    CFLAGS=$p2c_saved_cflags
])
P2C_ADD_FLAG([-std=c11])
P2C_ADD_FLAG([-Wall])
P2C_ADD_FLAG([-Wextra])
# A dialect's table overrides the members of another's, and leaves members out, on purpose.
P2C_ADD_FLAG([-Wno-override-init], [-Woverride-init])
P2C_ADD_FLAG([-Wno-initializer-overrides], [-Winitializer-overrides])
P2C_ADD_FLAG([-Wno-missing-field-initializers], [-Wmissing-field-initializers])
AC_SUBST([BASE_CFLAGS])

# The translator is many small functions in many files, so by default it is optimised as a whole.
AS_IF([test -z "$p2c_given_cflags"], [
    AC_MSG_CHECKING([whether $CC links with -flto=auto])
    p2c_saved_cflags=$CFLAGS
    CFLAGS="$CFLAGS -Werror -flto=auto"
    AC_LINK_IFELSE([AC_LANG_SOURCE([[int main(void) { return 0; }]])],
                   [LTO_CFLAGS=-flto=auto; AC_MSG_RESULT([yes])], [AC_MSG_RESULT([no])])
    CFLAGS=$p2c_saved_cflags
])
AC_SUBST([LTO_CFLAGS])

# What the library is built with, so that the driver can tell when it must compile its own copy.
AC_DEFUN([P2C_DEFINE_STRING], [
    p2c_string=$(printf '%s\n' "$2" | sed 's/[[\\"]]/\\&/g')
    AC_DEFINE_UNQUOTED([$1], ["$p2c_string"], [$3])
])
P2C_DEFINE_STRING([P2C_BUILD_CC], [$CC], [The compiler that built the library.])
P2C_DEFINE_STRING([P2C_BUILD_CFLAGS], [$CFLAGS], [The flags that built the library.])
P2C_DEFINE_STRING([P2C_BUILD_PRELUDE], [$(cd "$srcdir" && pwd)/prelude],
                  [The prelude of a p2c that runs from its build tree.])
P2C_DEFINE_STRING([P2C_BUILD_LIBRARY], [$lt_cv_objdir/libp2c.a],
                  [The static library, from the command's folder in the build tree.])
AH_BOTTOM([/* The installation's folders can change after configure has run, so make writes this. */
#include "layout.h"])

# Only make check needs Check, so neither it nor pkg-config is required here.
AC_ARG_VAR([CHECK_CFLAGS], [compiler flags for the Check library])
AC_ARG_VAR([CHECK_LIBS], [linker flags for the Check library])
AC_CHECK_TOOL([PKG_CONFIG], [pkg-config], [false])
: "${CHECK_CFLAGS=$($PKG_CONFIG --cflags check 2>/dev/null)}"
: "${CHECK_LIBS=$($PKG_CONFIG --libs check 2>/dev/null || echo -lcheck)}"

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
