/* The terminal, standard error and the null device, which any file variable may stand for. */
#include "file_names.h"
#include "text_input.h"

static bool p2c_input_is_standard(void)
{
    const p2c_binding *binding = p2c_binding_of(&p2c_input);

    if (p2c_input.stream != NULL)
        return p2c_input.stream->is_standard;
    return binding == NULL || binding->path == NULL;
}

/* A line at a time, and by way of INPUT, so that neither takes what is the other's. */
static ptrdiff_t p2c_read_terminal(char *buffer, size_t size, p2c_site site)
{
    if (!p2c_input_is_standard())
        return p2c_read_shared_input(buffer, size);
    if (p2c_look(&p2c_input, site) == P2C_END) {
        p2c_reader *in = &p2c_input.stream->in;

        in->drained = in->segment_ended = in->file_ended = false; /* more may yet be typed */
        return 0;
    }
    size_t count = p2c_read_some(&p2c_input, buffer, size, site);

    if (count < size) {
        p2c_readln(&p2c_input, site);
        buffer[count++] = '\n';
    }
    return (ptrdiff_t)count;
}

/* The line is OUTPUT's too, so OUTPUT keeps track of whether it has been ended. */
static bool p2c_write_terminal(const char *bytes, size_t size)
{
    p2c_stream *output = p2c_standard_output();

    if (output != NULL) {
        if (!p2c_flush_buffer(output))
            return false;
        output->out.mid_line = bytes[size - 1] != '\n' && bytes[size - 1] != '\f';
        output->out.column = output->out.mid_line ? output->out.column : 0;
    }
    return fwrite(bytes, 1, size, stdout) == size;
}

const p2c_device p2c_terminal = {p2c_read_terminal, p2c_write_terminal, true};

static bool p2c_write_errors(const char *bytes, size_t size)
{
    p2c_flush_prompts();
    return fwrite(bytes, 1, size, stderr) == size;
}

const p2c_device p2c_error_device = {p2c_read_terminal, p2c_write_errors, false};

static ptrdiff_t p2c_read_nothing(char *buffer, size_t size, p2c_site site)
{
    (void)buffer, (void)size, (void)site;
    return 0;
}

static bool p2c_write_nothing(const char *bytes, size_t size)
{
    (void)bytes, (void)size;
    return true;
}

const p2c_device p2c_null_device = {p2c_read_nothing, p2c_write_nothing, false};
