/* The Makefile. The only text in it that comes from the tree is the stems. */
#include "convert/project.h"
#include "emit/bundle.h"

static const char opening[] =
    "# Written by p2c --convert, for GNU make. Settings of your own can go in local.mk.\n"
    "#\n"
    "#   make              compiles every file, and links the complete programs into bin/\n"
    "#   make incomplete   links the others too; put the C that they lack in extra/*.c\n"
    "#   make clean\n"
    "\n"
    "MAKEFLAGS += --no-builtin-rules\n"
    "CFLAGS ?= -O2\n"
    "\n"
    "all:\n"
    "\n"
    "-include local.mk\n";

static const char rules[] =
    "\n"
    "EXTRA_OBJECTS := $(patsubst %.c,obj/%.o,$(wildcard extra/*.c))\n"
    "EXTRA_LIBRARY := $(if $(EXTRA_OBJECTS),obj/libextra.a)\n"
    "\n"
    "all: $(PROGRAMS) $(OBJECTS)\n"
    "incomplete: $(INCOMPLETE)\n"
    "\n"
    "obj/%.o: %.c $(RUNTIME_HEADERS)\n"
    "\t@mkdir -p $(@D)\n"
    "\t$(CC) -Iruntime $(CPPFLAGS) $(CFLAGS) -c -o $@ $<\n"
    "\n"
    "obj/libp2c.a: $(RUNTIME_OBJECTS)\n"
    "obj/libextra.a: $(EXTRA_OBJECTS)\n"
    "obj/libp2c.a obj/libextra.a:\n"
    "\trm -f $@\n"
    "\t$(AR) rcs $@ $^\n"
    "\n"
    "$(PROGRAMS) $(INCOMPLETE): bin/%: obj/src/%.o $(EXTRA_LIBRARY) obj/libp2c.a\n"
    "\t@mkdir -p $(@D)\n"
    "\t$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.o,$^) $(filter %.a,$^) $(LDLIBS) -lm -lpthread\n"
    "\n"
    "clean:\n"
    "\trm -rf obj\n"
    "\trm -f $(PROGRAMS) $(INCOMPLETE)\n"
    "\n"
    ".PHONY: all incomplete clean\n"
    ".DELETE_ON_ERROR:\n";

static void list_programs(const Project *project, const char *variable, Outcome outcome,
                          Buffer *out)
{
    buffer_format(out, "\n%s :=", variable);
    for (size_t i = 0; i < project->entries.count; i++) {
        const Entry *entry = project->entries.items[i];

        if (entry->kind == KIND_PROGRAM && entry->outcome == outcome)
            buffer_format(out, " \\\n\tbin/%s", entry->stem);
    }
    buffer_add_char(out, '\n');
}

static void list_objects(const Project *project, Buffer *out)
{
    buffer_add_text(out, "\nOBJECTS :=");
    for (size_t i = 0; i < project->entries.count; i++) {
        if (has_c(project->entries.items[i]))
            buffer_format(out, " \\\n\tobj/src/%s.o", project->entries.items[i]->stem);
    }
    buffer_add_char(out, '\n');
}

static void list_runtime(bool wants_headers, Buffer *out)
{
    buffer_add_text(out, wants_headers ? "\nRUNTIME_HEADERS :=" : "\nRUNTIME_OBJECTS :=");
    for (const EmbeddedFile *file = embedded_files; file->name != NULL; file++) {
        const int stem_length = (int)strlen(file->name) - 1;

        if ((file->name[stem_length] == 'h') == wants_headers)
            buffer_format(out, wants_headers ? " \\\n\truntime/%.*sh" : " \\\n\tobj/runtime/%.*so",
                          stem_length, file->name);
    }
    buffer_add_char(out, '\n');
}

static void list_modules(const Project *project, Buffer *out)
{
    const char *heading = "\n# The modules that each program needs.\n";

    for (size_t i = 0; i < project->entries.count; i++) {
        const Entry *program = project->entries.items[i];

        if (!has_c(program) || program->modules.count == 0)
            continue;
        buffer_format(out, "%sbin/%s:", heading, program->stem);
        for (size_t k = 0; k < program->modules.count; k++) {
            if (has_c(program->modules.items[k]))
                buffer_format(out, " \\\n\tobj/src/%s.o", program->modules.items[k]->stem);
        }
        buffer_add_char(out, '\n');
        heading = "";
    }
}

void write_makefile(const Project *project, Buffer *out)
{
    buffer_add_text(out, opening);
    list_programs(project, "PROGRAMS", OUTCOME_TRANSLATED, out);
    list_programs(project, "INCOMPLETE", OUTCOME_INCOMPLETE, out);
    list_objects(project, out);
    list_runtime(true, out);
    list_runtime(false, out);
    buffer_add_text(out, rules);
    list_modules(project, out);
}
