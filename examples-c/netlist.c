#include "netlist.h"

#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define FAIL_AT(netlist, line, format, ...) fail("%s: line %zu: " format, (netlist)->path, line, ##__VA_ARGS__)

static const struct {
    const char *name;
    Gate gate;
    bool is_inverted;
    size_t fewest, most;
} gates[] = {
    {"AND", GATE_AND, false, 1, SIZE_MAX}, {"NAND", GATE_AND, true, 1, SIZE_MAX}, {"OR", GATE_OR, false, 1, SIZE_MAX},
    {"NOR", GATE_OR, true, 1, SIZE_MAX},   {"XOR", GATE_XOR, false, 1, SIZE_MAX}, {"XNOR", GATE_XOR, true, 1, SIZE_MAX},
    {"NOT", GATE_AND, true, 1, 1},         {"INV", GATE_AND, true, 1, 1},         {"BUF", GATE_AND, false, 1, 1},
    {"BUFF", GATE_AND, false, 1, 1},       {"VDD", GATE_AND, false, 0, 0},        {"GND", GATE_AND, true, 0, 0},
};

/* A use of a wire, which may be defined further down. */
typedef struct {
    const char *name;
    size_t line;
} Use;

typedef struct {
    Netlist *netlist;
    size_t line;
    char *next;
    /* The character at `next`, which the end of the word before it may have overwritten. */
    char ahead;
    /* Until `connect`, operands and outputs are indices into this. */
    Use *uses;
    size_t use_count;
} Reader;

void fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("sylvan-circuit: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(EXIT_TROUBLE);
}

static void *checked(void *memory)
{
    if (!memory) fail("out of memory");
    return memory;
}

void *allocate(size_t count, size_t size)
{
    return checked(calloc(count + 1, size));
}

/* An array doubles whenever its count is a power of two. */
static void *with_room(void *array, size_t count, size_t size)
{
    return count & (count - 1) ? array : checked(realloc(array, (count ? 2 * count : 1) * size));
}

static void append(Indices *list, size_t index)
{
    list->at = with_room(list->at, list->count, sizeof *list->at);
    list->at[list->count++] = index;
}

/* Each 16-bit unit becomes UTF-8 by itself, which keeps different names different. */
static char *from_utf16(unsigned char *bytes, size_t *length)
{
    char *text = allocate(*length, 2), *end = text;
    int high = bytes[0] == 0xff;
    for (size_t i = 0; i + 1 < *length; i += 2) {
        unsigned unit = bytes[i + high] << 8 | bytes[i + !high];
        if (unit >= 0x800) *end++ = 0xe0 | unit >> 12, *end++ = 0x80 | (unit >> 6 & 0x3f);
        else if (unit >= 0x80) *end++ = 0xc0 | unit >> 6;
        *end++ = unit >= 0x80 ? 0x80 | (unit & 0x3f) : unit;
    }
    free(bytes);
    *length = end - text;
    return text;
}

/* The file as a string, with spaces for what an editor adds unseen. */
static char *read_text(const char *path)
{
    static const char *const unseen[] = {"\xef\xbb\xbf", "\xc2\xa0", "\xe2\x80\x8b", "\x1a"};
    FILE *file = fopen(path, "rb");
    if (!file) fail("%s: %s", path, strerror(errno));
    char *text = NULL;
    size_t length = 0;
    for (size_t room = 1 << 16; !feof(file); room *= 2) {
        text = checked(realloc(text, room + 1));
        length += fread(text + length, 1, room - length, file);
        if (ferror(file)) fail("%s: %s", path, strerror(errno));
    }
    fclose(file);
    if (length >= 2 && (!memcmp(text, "\xff\xfe", 2) || !memcmp(text, "\xfe\xff", 2)))
        text = from_utf16((unsigned char *)text, &length);
    text[length] = '\0';
    if (strlen(text) < length) fail("%s: this is not a text file; give a netlist in the .bench format", path);
    for (char *at = text; *at; at++)
        for (size_t i = 0; i < sizeof unseen / sizeof *unseen; i++)
            if (*at == *unseen[i] && !strncmp(at, unseen[i], strlen(unseen[i]))) memset(at, ' ', strlen(unseen[i]));
    return text;
}

static void advance(Reader *reader)
{
    reader->ahead = *++reader->next;
}

static char peek(Reader *reader)
{
    while (isspace((unsigned char)reader->ahead)) advance(reader);
    return reader->ahead;
}

static bool accept(Reader *reader, char mark)
{
    bool is_there = peek(reader) == mark;
    if (is_there) advance(reader);
    return is_there;
}

static void expect(Reader *reader, char mark, const char *after)
{
    if (!accept(reader, mark)) FAIL_AT(reader->netlist, reader->line, "expected '%c' after '%s'", mark, after);
}

static const char *read_word(Reader *reader, const char *what)
{
    peek(reader);
    const char *word = reader->next;
    while (!strchr("(),= \t\f\v", reader->ahead)) advance(reader);
    if (word == reader->next) FAIL_AT(reader->netlist, reader->line, "expected %s", what);
    *reader->next = '\0';
    return word;
}

static const char *read_use(Reader *reader, Indices *list)
{
    const char *name = read_word(reader, "the name of a wire");
    reader->uses = with_room(reader->uses, reader->use_count, sizeof *reader->uses);
    reader->uses[reader->use_count] = (Use){name, reader->line};
    append(list, reader->use_count++);
    return name;
}

static Wire *define(Reader *reader, const char *name)
{
    Netlist *netlist = reader->netlist;
    netlist->wires = with_room(netlist->wires, netlist->wire_count, sizeof *netlist->wires);
    Wire *wire = &netlist->wires[netlist->wire_count++];
    *wire = (Wire){.name = name, .line = reader->line, .gate = GATE_INPUT, .first_operand = netlist->operands.count};
    return wire;
}

static void read_gate(Reader *reader, Wire *wire)
{
    Netlist *netlist = reader->netlist;
    const char *name = read_word(reader, "a gate after '='"), *last = name;
    size_t kind = 0;
    while (strcasecmp(name, gates[kind].name))
        if (++kind == sizeof gates / sizeof *gates)
            FAIL_AT(netlist, reader->line, "unknown gate '%s'; %s", name,
                    strcasecmp(name, "DFF") ? "use AND, NAND, OR, NOR, XOR, XNOR, NOT or BUFF"
                                            : "replace each flip-flop by an input and an output");
    if (accept(reader, '(') && !accept(reader, ')')) {
        do last = read_use(reader, &netlist->operands);
        while (accept(reader, ','));
        expect(reader, ')', last);
    }
    wire->gate = gates[kind].gate;
    wire->is_inverted = gates[kind].is_inverted;
    wire->operand_count = netlist->operands.count - wire->first_operand;
    if (wire->operand_count < gates[kind].fewest || wire->operand_count > gates[kind].most)
        FAIL_AT(netlist, reader->line, "%s takes %s in brackets, and has %zu", name,
                gates[kind].most > 1 ? "one or more operands" : gates[kind].most ? "one operand" : "no operands",
                wire->operand_count);
}

static void read_statement(Reader *reader)
{
    Netlist *netlist = reader->netlist;
    const char *first = read_word(reader, "INPUT(name), OUTPUT(name) or name = GATE(operands)");
    if (accept(reader, '=')) {
        read_gate(reader, define(reader, first));
    } else if (!strcasecmp(first, "INPUT")) {
        expect(reader, '(', first);
        append(&netlist->inputs, netlist->wire_count);
        expect(reader, ')', define(reader, read_word(reader, "the name of a wire"))->name);
    } else if (!strcasecmp(first, "OUTPUT")) {
        expect(reader, '(', first);
        expect(reader, ')', read_use(reader, &netlist->outputs));
    } else {
        FAIL_AT(netlist, reader->line, "expected INPUT, OUTPUT or '%s = GATE(operands)'; a comment starts with #", first);
    }
    if (peek(reader)) FAIL_AT(netlist, reader->line, "there is more after the statement; a comment starts with #");
}

static void read_lines(Reader *reader)
{
    for (char *line = reader->netlist->text, *next; *line; line = next) {
        char *end = line + strcspn(line, "\r\n");
        next = end + (end[0] == '\r' && end[1] == '\n' ? 2 : end[0] != '\0');
        line[strcspn(line, "#\r\n")] = '\0';
        reader->line++;
        reader->next = line;
        reader->ahead = *line;
        if (peek(reader)) read_statement(reader);
    }
}

static int compare_names(const void *a, const void *b)
{
    const char *first = (*(const Wire *const *)a)->name, *second = (*(const Wire *const *)b)->name;
    int difference = strcasecmp(first, second);
    return difference ? difference : strcmp(first, second);
}

/* The wire of that name, or else the only one whose name differs just in letter case. */
static size_t find(const Netlist *netlist, const Wire **sorted, Use use)
{
    const Wire *key = &(Wire){.name = use.name};
    size_t low = 0, count = netlist->wire_count;
    for (size_t high = count; low < high;) {
        size_t middle = (low + high) / 2;
        int difference = compare_names(&sorted[middle], &key);
        if (difference == 0) return sorted[middle] - netlist->wires;
        if (difference < 0) low = middle + 1;
        else high = middle;
    }
    size_t end = low;
    while (low > 0 && !strcasecmp(sorted[low - 1]->name, use.name)) low--;
    while (end < count && !strcasecmp(sorted[end]->name, use.name)) end++;
    if (end - low != 1) FAIL_AT(netlist, use.line, "undefined wire '%s'; make it an INPUT or give it a gate", use.name);
    return sorted[low] - netlist->wires;
}

/* Replaces each use by its wire. */
static void connect(Netlist *netlist, const Reader *reader)
{
    const Wire **sorted = allocate(netlist->wire_count, sizeof *sorted);
    for (size_t i = 0; i < netlist->wire_count; i++) sorted[i] = &netlist->wires[i];
    qsort(sorted, netlist->wire_count, sizeof *sorted, compare_names);
    for (size_t i = 1; i < netlist->wire_count; i++) {
        const Wire *a = sorted[i - 1], *b = sorted[i];
        if (!strcmp(a->name, b->name))
            FAIL_AT(netlist, (a < b ? b : a)->line, "wire '%s' is already defined on line %zu", a->name, (a < b ? a : b)->line);
    }
    Indices *lists[] = {&netlist->outputs, &netlist->operands};
    for (size_t list = 0; list < 2; list++)
        for (size_t i = 0; i < lists[list]->count; i++)
            lists[list]->at[i] = find(netlist, sorted, reader->uses[lists[list]->at[i]]);
    free(sorted);
}

/* A depth-first search with a stack of its own, since a netlist can be millions of gates deep. */
typedef struct {
    enum { UNSEEN, ON_PATH, FINISHED } state;
    size_t operands_seen, parent;
} Visit;

static void schedule_from(Netlist *netlist, Visit *visits, size_t root)
{
    if (visits[root].state == UNSEEN) visits[root] = (Visit){ON_PATH, 0, root};
    for (size_t at = root; visits[root].state != FINISHED;) {
        const Wire *wire = &netlist->wires[at];
        if (visits[at].operands_seen == wire->operand_count) {
            visits[at].state = FINISHED;
            append(&netlist->schedule, at);
            at = visits[at].parent;
            continue;
        }
        size_t operand = netlist->operands.at[wire->first_operand + visits[at].operands_seen++];
        if (visits[operand].state == ON_PATH)
            FAIL_AT(netlist, wire->line, "cycle: wire '%s' depends on itself through its operand '%s'", wire->name,
                    netlist->wires[operand].name);
        if (visits[operand].state == UNSEEN) visits[operand] = (Visit){ON_PATH, 0, at}, at = operand;
    }
}

static void schedule(Netlist *netlist)
{
    Visit *visits = allocate(netlist->wire_count, sizeof *visits);
    for (size_t i = 0; i < netlist->outputs.count; i++) schedule_from(netlist, visits, netlist->outputs.at[i]);
    /* The other wires are only checked for cycles. */
    size_t needed = netlist->schedule.count;
    for (size_t i = 0; i < netlist->wire_count; i++) schedule_from(netlist, visits, i);
    netlist->schedule.count = needed;
    free(visits);
}

Netlist netlist_read(const char *path)
{
    Netlist netlist = {.path = path, .text = read_text(path)};
    Reader reader = {.netlist = &netlist};
    read_lines(&reader);
    if (netlist.outputs.count == 0) fail("%s: there is no OUTPUT line; give a netlist in the .bench format", path);
    connect(&netlist, &reader);
    free(reader.uses);
    schedule(&netlist);
    return netlist;
}

void netlist_free(Netlist *netlist)
{
    free(netlist->text);
    free(netlist->wires);
    free(netlist->operands.at);
    free(netlist->inputs.at);
    free(netlist->outputs.at);
    free(netlist->schedule.at);
}
