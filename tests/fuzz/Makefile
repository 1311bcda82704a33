# Builds the fuzz targets in the working folder, a subfolder of a configured build. See run.sh.
top := $(dir $(lastword $(MAKEFILE_LIST)))../..
VPATH = $(top)

CC = clang
SANITIZERS = -fsanitize=address,undefined -fno-sanitize-recover=all
CFLAGS = -std=c11 -O1 -g -w $(SANITIZERS) -fsanitize=fuzzer-no-link
CPPFLAGS = -DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION -MMD -MP \
	-I.. -I$(top)/translator -I$(top)/prelude -I$(top)/runtime

objects_of = $(patsubst $(top)/%.c,%.o,$(wildcard $(top)/$(1)))
translator = $(filter-out %/main.o,$(call objects_of,translator/*/*.c)) \
	runtime/host.o embedded.o tests/fuzz/confine.o
runtime = $(call objects_of,runtime/*.c)

front_end: $(translator) tests/fuzz/mutate.o
source: $(translator)
files keyed: $(runtime)

front_end source files keyed: %: tests/fuzz/%.o
	$(CC) $(SANITIZERS) -fsanitize=fuzzer -o $@ $^ -lm -lpthread

translator/%.o: CPPFLAGS += -Dfopen=confined_fopen -Dopendir=confined_opendir

%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

embedded.c: $(wildcard $(top)/runtime/*.[ch] $(top)/prelude/p2c/*.h)
	sh $(top)/build-aux/embed.sh $(top) >$@

-include $(wildcard */*.d */*/*.d)
