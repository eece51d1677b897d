/* Reading the .ldd and .bdd files that LTSmin's symbolic tools write. */

#include "model.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>
#include <sys/stat.h>

/* Every bit needs a source and a target variable, and those are below 2^24. */
enum { MOST_BITS = 1 << 23 };

typedef struct {
    FILE *file;
    const char *path;
} Input;

void fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("sylvan-reach: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(1);
}

void *allocate(size_t count, size_t size)
{
    void *memory = calloc(count ? count : 1, size);
    if (!memory) fail("out of memory");
    return memory;
}

static void read_bytes(Input *in, void *target, size_t size, const char *what)
{
    if (fread(target, size, 1, in->file) != 1) fail("%s: the file ends before %s", in->path, what);
}

static int read_number(Input *in, long least, long most, const char *what)
{
    int32_t number;
    read_bytes(in, &number, sizeof number, what);
    if (number < least || number > most) fail("%s: %s is %d, which cannot be right", in->path, what, number);
    return number;
}

static Diagram read_diagram(Input *in, int is_ldd, const char *what)
{
    if (is_ldd) {
        size_t key;
        lddmc_serialize_fromfile(in->file);
        read_bytes(in, &key, sizeof key, what);
        return lddmc_ref(lddmc_serialize_get_reversed(key));
    }
    BDD bdd;
    if (mtbdd_reader_frombinary(in->file, &bdd, 1) != 0) fail("%s: %s is damaged or cut short", in->path, what);
    if (mtbdd_leafcount(bdd) != 0) fail("%s: %s is not a BDD", in->path, what);
    return sylvan_ref(bdd);
}

void set_ldd_shape(Group *group, int slots)
{
    static const uint32_t code[] = {[0] = 0, [READS | WRITES] = 1, [READS] = 3, [WRITES] = 4};
    uint32_t *meta = allocate(2 * (size_t)slots + 2, sizeof *meta);
    size_t length = 0;
    while (slots > 0 && !group->access[slots - 1]) slots--;
    for (int slot = 0; slot < slots; slot++) {
        meta[length++] = code[group->access[slot]];
        if (group->access[slot] == (READS | WRITES)) meta[length++] = 2;
    }
    meta[length++] = 5;
    meta[length++] = UINT32_MAX;
    group->shape = lddmc_ref(lddmc_cube(meta, length));
    free(meta);
}

/* The source variables of the slots that `access` has, or of all if it is null. */
static BDDSET sources(const Model *model, const unsigned char *access)
{
    size_t total = 0, count = 0;
    for (int slot = 0; slot < model->slots; slot++) total += model->bits[slot];
    uint32_t *variables = allocate(total, sizeof *variables), next = 0;
    for (int slot = 0; slot < model->slots; slot++)
        for (int bit = 0; bit < model->bits[slot]; bit++, next += 2)
            if (!access || access[slot]) variables[count++] = next;
    BDDSET set = sylvan_ref(sylvan_set_fromarray(variables, count));
    free(variables);
    return set;
}

static void read_bit_widths(Input *in, Model *model)
{
    long left = MOST_BITS;
    model->bits = allocate(model->slots, sizeof *model->bits);
    for (int slot = 0; slot < model->slots; slot++)
        left -= model->bits[slot] = read_number(in, 0, left < 32 ? left : 32, "the width of a slot");
    read_number(in, 0, 64, "the width of an action label");
    model->variables = sources(model, NULL);
}

static void read_access(Input *in, Group *group, int slots)
{
    int reads = read_number(in, 0, slots, "the number of slots that a group reads");
    int writes = read_number(in, 0, slots, "the number of slots that a group writes");
    group->access = allocate(slots, 1);
    for (int i = 0; i < reads + writes; i++)
        group->access[read_number(in, 0, slots - 1, "a slot of a group")] |= i < reads ? READS : WRITES;
}

static int ends_with(const char *text, const char *end)
{
    return strlen(text) >= strlen(end) && strcasecmp(text + strlen(text) - strlen(end), end) == 0;
}

static int vector_length(MDD set)
{
    int length = 0;
    for (; set != lddmc_true && set != lddmc_false; set = lddmc_getdown(set)) length++;
    return length;
}

Model read_model(const char *path)
{
    Input in = {fopen(path, "rb"), path};
    struct stat status;
    if (!in.file || fstat(fileno(in.file), &status) != 0) fail("cannot open %s: %s", path, strerror(errno));
    if (S_ISDIR(status.st_mode)) fail("%s is a directory, not a model", path);
    if (!ends_with(path, ".ldd") && !ends_with(path, ".bdd")) fail("%s: a model's name must end in .ldd or .bdd", path);
    /* Each slot and group takes bytes of the file, which bounds what a damaged count can allocate. */
    long size = S_ISREG(status.st_mode) ? status.st_size : MOST_BITS;

    Model model = {.is_ldd = ends_with(path, ".ldd")};
    model.slots = read_number(&in, 1, size / 4, "the number of slots");
    if (!model.is_ldd) read_bit_widths(&in, &model);
    read_number(&in, -1, -1, "the projection of the initial state");
    model.initial = read_diagram(&in, model.is_ldd, "the initial state");
    if (model.is_ldd && model.initial != lddmc_false && vector_length(model.initial) != model.slots)
        fail("%s: the initial state does not have %d slots", path, model.slots);

    model.group_count = read_number(&in, 0, size / 8, "the number of groups");
    model.groups = allocate(model.group_count, sizeof *model.groups);
    Group *end = model.groups + model.group_count;
    for (Group *group = model.groups; group < end; group++) read_access(&in, group, model.slots);
    for (Group *group = model.groups; group < end; group++) {
        group->relation = read_diagram(&in, model.is_ldd, "a relation");
        if (model.is_ldd) set_ldd_shape(group, model.slots);
        else group->shape = sources(&model, group->access);
    }
    if (model.is_ldd) lddmc_serialize_reset();
    fclose(in.file);
    return model;
}

void free_model(Model *model)
{
    for (int i = 0; i < model->group_count; i++) free(model->groups[i].access);
    free(model->groups);
    free(model->bits);
}
