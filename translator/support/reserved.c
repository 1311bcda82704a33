/* Words that C, its library and the prelude's tables have taken. */
#include "support/reserved.h"

#include "support/arena.h"

#include <string.h>

#include <stddef.h>

// clang-format off
const char *const c_words[] = {
    "pow ",
    "EOF HUGE_VAL HUGE_VALF HUGE_VALL INFINITY MATH_ERREXCEPT MATH_ERRNO NAN NULL PTRDIFF_MAX ",
    "PTRDIFF_MIN SIG_ATOMIC_MAX SIG_ATOMIC_MIN SIZE_MAX WCHAR_MAX WCHAR_MIN WIN32 WIN64 WINNT ",
    "WINT_MAX WINT_MIN alignas alignof asm atan auto bool break case char const constexpr ",
    "continue cos default defined do double else enum errno exp extern fabs false float for ",
    "goto i386 if inline int isfinite linux log long math_errhandling memcmp memcpy memmove ",
    "memset nullptr register restrict return short signed sin sizeof sqrt static static_assert ",
    "stderr stdin stdout struct switch thread_local true typedef typeof typeof_unqual union ",
    "unix unsigned void volatile while ",
    NULL};

const char *const library_words[] = {
    "atan cos exp fabs log memcmp memcpy memmove memset sin sqrt ",
    "CMPLX CMPLXF CMPLXL FILE abort abs acos acosf acosh acoshf acoshl acosl aligned_alloc ",
    "alloca asctime asin asinf asinh asinhf asinhl asinl assert at_quick_exit atan2 atan2f ",
    "atan2l atanf atanh atanhf atanhl atanl atexit atof atoi atol atoll bcmp bcopy bsearch ",
    "bzero cabs cabsf cabsl cacos cacosf cacosh cacoshf cacoshl cacosl calloc carg cargf cargl ",
    "casin casinf casinh casinhf casinhl casinl catan catanf catanh catanhf catanhl catanl cbrt ",
    "cbrtf cbrtl ccos ccosf ccosh ccoshf ccoshl ccosl ceil ceilf ceill cexp cexpf cexpl cimag ",
    "cimagf cimagl clearerr clock clog clogf clogl conj conjf conjl copysign copysignf ",
    "copysignl cosf cosh coshf coshl cosl cpow cpowf cpowl cproj cprojf cprojl creal crealf ",
    "creall csin csinf csinh csinhf csinhl csinl csqrt csqrtf csqrtl ctan ctanf ctanh ctanhf ",
    "ctanhl ctanl ctime dcgettext dgettext difftime div drem dremf dreml erf erfc erfcf erfcl ",
    "erff erfl execl execle execlp execv execve execvp exit exp10 exp2 exp2f exp2l expf expl ",
    "explicit_bzero expm1 expm1f expm1l fabsf fabsl fclose fdim fdimf fdiml feof ferror fflush ",
    "ffs ffsl ffsll fgetc fgetpos fgets finite finitef finitel floor floorf floorl fma fmaf ",
    "fmal fmax fmaxf fmaxl fmin fminf fminl fmod fmodf fmodl fopen fork fpclassify fprintf ",
    "fputc fputs fputs_unlocked fread free freopen frexp frexpf frexpl fscanf fseek fsetpos ",
    "ftell fwrite gamma gammaf gammal getc getchar getenv gettext gmtime hypot hypotf hypotl ",
    "ilogb ilogbf ilogbl index isalnum isalpha isascii isblank iscntrl isdigit isgraph ",
    "isgreater isgreaterequal isinf isinff isinfl isless islessequal islessgreater islower ",
    "isnan isnanf isnanl isnormal isprint ispunct isspace isunordered isupper iswalnum iswalpha ",
    "iswblank iswcntrl iswctype iswdigit iswgraph iswlower iswprint iswpunct iswspace iswupper ",
    "iswxdigit isxdigit j0 j0f j0l j1 j1f j1l jmp_buf jn jnf jnl labs lconv ldexp ldexpf ldexpl ",
    "ldiv lgamma lgamma_r lgammaf lgammaf_r lgammal lgammal_r llabs lldiv llrint llrintf ",
    "llrintl llround llroundf llroundl localeconv localtime log10 log10f log10l log1p log1pf ",
    "log1pl log2 log2f log2l logb logbf logbl logf logl longjmp lrint lrintf lrintl lround ",
    "lroundf lroundl main malloc mblen mbstowcs mbtowc memccpy memchr mktime modf modff modfl ",
    "nan nanf nanl nearbyint nearbyintf nearbyintl nextafter nextafterf nextafterl nexttoward ",
    "nexttowardf nexttowardl offsetof perror pow pow10 powf powl printf putc putchar puts qsort ",
    "quick_exit raise rand realloc remainder remainderf remainderl remove remquo remquof ",
    "remquol rename rewind rindex rint rintf rintl round roundf roundl scalb scalbf scalbl ",
    "scalbln scalblnf scalblnl scalbn scalbnf scalbnl scanf setbuf setjmp setlocale setvbuf ",
    "signal signbit signgam significand significandf significandl sincos sinf sinh sinhf sinhl ",
    "sinl snprintf sprintf sqrtf sqrtl srand sscanf stpcpy stpncpy strcasecmp strcasecmp_l ",
    "strcat strchr strcmp strcoll strcoll_l strcpy strcspn strdup strerror strerror_l ",
    "strerror_r strfmon strftime strlen strncasecmp strncasecmp_l strncat strncmp strncpy ",
    "strndup strnlen strpbrk strrchr strsep strsignal strspn strstr strtod strtof strtok ",
    "strtok_r strtol strtold strtoll strtoul strtoull strxfrm strxfrm_l system tan tanf tanh ",
    "tanhf tanhl tanl tgamma tgammaf tgammal time timespec timespec_get tm tmpfile tmpnam ",
    "toascii tolower toupper towctrans towlower towupper trunc truncf truncl ungetc va_arg ",
    "va_copy va_end va_list va_start vfork vfprintf vfscanf vprintf vscanf vsnprintf vsprintf ",
    "vsscanf wcstombs wctomb wctrans wctype y0 y0f y0l y1 y1f y1l yn ynf ynl ",
    NULL};

const char *const system_macros[] = {
    "ACCESSPERMS ALLPERMS DEFFILEMODE UTIME_NOW UTIME_OMIT S_BLKSIZE S_IEXEC S_IREAD S_IWRITE ",
    "st_atime st_ctime st_mtime ",
    "BIG_ENDIAN BUFSIZ BYTE_ORDER CLOCKS_PER_SEC DECIMAL_DIG E2BIG EACCES EADDRINUSE ",
    "EADDRNOTAVAIL EADV EAFNOSUPPORT EAGAIN EALREADY EBADE EBADF EBADFD EBADMSG EBADR EBADRQC ",
    "EBADSLT EBFONT EBUSY ECANCELED ECHILD ECHRNG ECOMM ECONNABORTED ECONNREFUSED ECONNRESET ",
    "EDEADLK EDEADLOCK EDESTADDRREQ EDOM EDOTDOT EDQUOT EEXIST EFAULT EFBIG EHOSTDOWN ",
    "EHOSTUNREACH EHWPOISON EIDRM EILSEQ EINPROGRESS EINTR EINVAL EIO EISCONN EISDIR EISNAM ",
    "EKEYEXPIRED EKEYREJECTED EKEYREVOKED EL2HLT EL2NSYNC EL3HLT EL3RST ELIBACC ELIBBAD ",
    "ELIBEXEC ELIBMAX ELIBSCN ELNRNG ELOOP EMEDIUMTYPE EMFILE EMLINK EMSGSIZE EMULTIHOP ",
    "ENAMETOOLONG ENAVAIL ENETDOWN ENETRESET ENETUNREACH ENFILE ENOANO ENOBUFS ENOCSI ENODATA ",
    "ENODEV ENOENT ENOEXEC ENOKEY ENOLCK ENOLINK ENOMEDIUM ENOMEM ENOMSG ENONET ENOPKG ",
    "ENOPROTOOPT ENOSPC ENOSR ENOSTR ENOSYS ENOTBLK ENOTCONN ENOTDIR ENOTEMPTY ENOTNAM ",
    "ENOTRECOVERABLE ENOTSOCK ENOTSUP ENOTTY ENOTUNIQ ENXIO EOPNOTSUPP EOVERFLOW EOWNERDEAD ",
    "EPERM EPFNOSUPPORT EPIPE EPROTO EPROTONOSUPPORT EPROTOTYPE ERANGE EREMCHG EREMOTE ",
    "EREMOTEIO ERESTART ERFKILL EROFS ESHUTDOWN ESOCKTNOSUPPORT ESPIPE ESRCH ESRMNT ESTALE ",
    "ESTRPIPE ETIME ETIMEDOUT ETOOMANYREFS ETXTBSY EUCLEAN EUNATCH EUSERS EWOULDBLOCK EXDEV ",
    "EXFULL EXIT_FAILURE EXIT_SUCCESS FILENAME_MAX FOPEN_MAX LITTLE_ENDIAN MB_CUR_MAX NFDBITS ",
    "PDP_ENDIAN POSIX_MADV_DONTNEED POSIX_MADV_NORMAL POSIX_MADV_RANDOM POSIX_MADV_SEQUENTIAL ",
    "POSIX_MADV_WILLNEED P_tmpdir RAND_MAX R_OK STDERR_FILENO STDIN_FILENO STDOUT_FILENO ",
    "TIMER_ABSTIME TIME_UTC TMP_MAX WCONTINUED WEXITED WNOHANG WNOWAIT WSTOPPED WUNTRACED W_OK ",
    "X_OK sched_priority ",
    NULL};

const char *const system_words[] = {
    "chmod fchmod fchmodat fstat fstatat futimens lchmod lstat mkdir mkdirat mkfifo mkfifoat mknod ",
    "mknodat stat umask utimensat ",
    "WEXITSTATUS WIFCONTINUED WIFEXITED WIFSIGNALED WIFSTOPPED WSTOPSIG WTERMSIG a64l access ",
    "acct alarm arc4random arc4random_buf arc4random_uniform asctime_r be16toh be32toh be64toh ",
    "brk chdir chown chroot clearenv clearerr_unlocked clock_getcpuclockid clock_getres ",
    "clock_gettime clock_nanosleep clock_settime close closefrom confstr crypt ctermid ctime_r ",
    "daemon daylight dprintf drand48 drand48_data drand48_r dup dup2 dysize ecvt ecvt_r ",
    "endusershell erand48 erand48_r faccessat fchdir fchown fchownat fcvt fcvt_r fd_mask fd_set ",
    "fdatasync fdopen feof_unlocked ferror_unlocked fexecve fflush_unlocked fgetc_unlocked ",
    "fileno fileno_unlocked flockfile fmemopen fpathconf fputc_unlocked fread_unlocked fseeko ",
    "fsync ftello ftruncate ftrylockfile funlockfile fwrite_unlocked gcvt getc_unlocked ",
    "getchar_unlocked getcwd getdelim getdomainname getdtablesize getegid getentropy geteuid ",
    "getgid getgroups gethostid gethostname getline getloadavg getlogin getlogin_r getopt ",
    "getpagesize getpass getpgid getpgrp getpid getppid getpriority getrlimit getrusage getsid ",
    "getsubopt getuid getusershell getw getwd gmtime_r htobe16 htobe32 htobe64 htole16 htole32 ",
    "htole64 initstate initstate_r isatty itimerspec jrand48 jrand48_r l64a lchown lcong48 ",
    "lcong48_r le16toh le32toh le64toh link linkat localtime_r lockf lrand48 lrand48_r lseek ",
    "madvise mincore mkdtemp mkstemp mkstemps mktemp mlock mlockall mmap mprotect mrand48 ",
    "mrand48_r msync munlock munlockall munmap nanosleep nice nrand48 nrand48_r on_exit ",
    "open_memstream optarg opterr optind optopt pathconf pause pclose pipe popen posix_madvise ",
    "posix_memalign pread profil pselect pthread_atfork pthread_attr_destroy ",
    "pthread_attr_getdetachstate pthread_attr_getguardsize pthread_attr_getinheritsched ",
    "pthread_attr_getschedparam pthread_attr_getschedpolicy pthread_attr_getscope ",
    "pthread_attr_getstack pthread_attr_getstackaddr pthread_attr_getstacksize ",
    "pthread_attr_init pthread_attr_setdetachstate pthread_attr_setguardsize ",
    "pthread_attr_setinheritsched pthread_attr_setschedparam pthread_attr_setschedpolicy ",
    "pthread_attr_setscope pthread_attr_setstack pthread_attr_setstackaddr ",
    "pthread_attr_setstacksize pthread_barrier_destroy pthread_barrier_init ",
    "pthread_barrier_wait pthread_barrierattr_destroy pthread_barrierattr_getpshared ",
    "pthread_barrierattr_init pthread_barrierattr_setpshared pthread_cancel pthread_cleanup_pop ",
    "pthread_cleanup_push pthread_cond_broadcast pthread_cond_destroy pthread_cond_init ",
    "pthread_cond_signal pthread_cond_timedwait pthread_cond_wait pthread_condattr_destroy ",
    "pthread_condattr_getclock pthread_condattr_getpshared pthread_condattr_init ",
    "pthread_condattr_setclock pthread_condattr_setpshared pthread_create pthread_detach ",
    "pthread_equal pthread_exit pthread_getcpuclockid pthread_getschedparam pthread_getspecific ",
    "pthread_join pthread_key_create pthread_key_delete pthread_mutex_consistent ",
    "pthread_mutex_destroy pthread_mutex_getprioceiling pthread_mutex_init pthread_mutex_lock ",
    "pthread_mutex_setprioceiling pthread_mutex_timedlock pthread_mutex_trylock ",
    "pthread_mutex_unlock pthread_mutexattr_destroy pthread_mutexattr_getprioceiling ",
    "pthread_mutexattr_getprotocol pthread_mutexattr_getpshared pthread_mutexattr_getrobust ",
    "pthread_mutexattr_gettype pthread_mutexattr_init pthread_mutexattr_setprioceiling ",
    "pthread_mutexattr_setprotocol pthread_mutexattr_setpshared pthread_mutexattr_setrobust ",
    "pthread_mutexattr_settype pthread_once pthread_rwlock_destroy pthread_rwlock_init ",
    "pthread_rwlock_rdlock pthread_rwlock_timedrdlock pthread_rwlock_timedwrlock ",
    "pthread_rwlock_tryrdlock pthread_rwlock_trywrlock pthread_rwlock_unlock ",
    "pthread_rwlock_wrlock pthread_rwlockattr_destroy pthread_rwlockattr_getkind_np ",
    "pthread_rwlockattr_getpshared pthread_rwlockattr_init pthread_rwlockattr_setkind_np ",
    "pthread_rwlockattr_setpshared pthread_self pthread_setcancelstate pthread_setcanceltype ",
    "pthread_setschedparam pthread_setschedprio pthread_setspecific pthread_spin_destroy ",
    "pthread_spin_init pthread_spin_lock pthread_spin_trylock pthread_spin_unlock ",
    "pthread_testcancel putc_unlocked putchar_unlocked putenv putw pwrite qecvt qecvt_r qfcvt ",
    "qfcvt_r qgcvt rand_r random random_data random_r read readlink readlinkat reallocarray ",
    "realpath renameat revoke rlimit rmdir rpmatch rusage sbrk sched_get_priority_max ",
    "sched_get_priority_min sched_getparam sched_getscheduler sched_param sched_rr_get_interval ",
    "sched_setparam sched_setscheduler sched_yield seed48 seed48_r select setbuffer ",
    "setdomainname setegid setenv seteuid setgid sethostid sethostname setlinebuf setlogin ",
    "setpgid setpgrp setpriority setregid setreuid setrlimit setsid setstate setstate_r setuid ",
    "setusershell shm_open shm_unlink sigevent sigjmp_buf siglongjmp sigsetjmp sleep srand48 ",
    "srand48_r srandom srandom_r strftime_l strtoq strtouq symlink symlinkat sync syscall ",
    "sysconf tcgetpgrp tcsetpgrp tempnam timegm timelocal timer_create timer_delete ",
    "timer_getoverrun timer_gettime timer_settime timeval timezone tmpnam_r truncate ttyname ",
    "ttyname_r ttyslot tzname tzset u_char u_int u_long u_short ualarm uint ulong unlink ",
    "unlinkat unsetenv ushort usleep valloc vdprintf vhangup write ",
    NULL};

const char *const cplusplus_words[] = {
    "and and_eq bitand bitor catch char16_t char32_t class compl concept const_cast decltype ",
    "delete dynamic_cast explicit export friend mutable namespace new noexcept not not_eq ",
    "operator or or_eq private protected public reinterpret_cast requires static_cast template ",
    "this throw try typeid typename using virtual wchar_t xor xor_eq ",
    NULL};

const char *const prelude_members[] = {
    "body buffer c_file charset cleanup edited file files frame_bytes lines name origins ",
    "percent_is_colon reads_arguments shares_stdio source style text_buffer unit unused ",
    NULL};
const char *const later_members[] = {
    "access attempts capacity chars constructor defaults disposition history key_count keys length ",
    "organization record_length record_type run size status weak ",
    NULL};
// clang-format on

bool is_of_reserved_family(const char *text)
{
    static const char *const prefixes[] = {
        "p2c_",    "P2C_",  "INT8_",   "INT16_", "INT32_", "INT64_", "INT_",   "INTMAX_",
        "INTPTR_", "UINT",  "FP_",     "M_",     "FLT_",   "DBL_",   "LDBL_",  "PTHREAD_",
        "MAP_",    "MADV_", "RLIM",    "CLOCK_", "SCHED_", "PROT_",  "CLONE_", "MS_",
        "MCL_",    "PRIO_", "RUSAGE_", "FD_",    "SEEK_",  "F_",     "L_",     "_"};
    const size_t length = strlen(text);

    for (size_t i = 0; i < COUNT_OF(prefixes) && strchr(text, '_') != NULL; i++) {
        if (strncmp(text, prefixes[i], strlen(prefixes[i])) == 0)
            return true;
    }
    return length > 2 && strcmp(text + length - 2, "_t") == 0;
}

static bool is_listed(const char *const *lines, const char *name)
{
    const size_t length = strlen(name);

    for (; *lines != NULL; lines++) {
        for (const char *word = *lines; (word = strstr(word, name)) != NULL; word++) {
            if ((word == *lines || word[-1] == ' ') && word[length] == ' ')
                return true;
        }
    }
    return false;
}

bool belongs_to_c(const char *name)
{
    return is_listed(c_words, name) || is_listed(library_words, name) ||
           is_listed(system_words, name) || is_listed(system_macros, name) ||
           is_listed((const char *const[]){"flock kill main open read wait ", NULL}, name) ||
           is_of_reserved_family(name);
}
