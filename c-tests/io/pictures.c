/* Pictures and listings describe their diagram, and every name for one prints the same. */

#include <inttypes.h>
#include <stdarg.h>

#include "samples.h"

enum { DEPTH = 4 };

static Bytes picture;

/* Checks that the picture has this line exactly once. */
__attribute__((format(printf, 1, 2))) static void expect_line(const char *format, ...)
{
    char line[256] = "\n";
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line + 1, sizeof line - 1, format, arguments);
    va_end(arguments);
    const char *found = strstr(picture.data, line);
    CHECK(found && !strstr(found + 1, line));
}

static uint64_t plain(uint64_t dd) { return dd & ~mtbdd_complement; }
static const char *tail(uint64_t dd) { return dd == plain(dd) ? "none" : "dot"; }

static void expect_mtbdd(MTBDD dd, int shows_marks)
{
    if (shows_marks) dd = plain(dd);
    if (mtbdd_isleaf(dd)) {
        char buffer[64];
        const char *text = dd == mtbdd_true ? "T" : dd == mtbdd_false ? "F" : mtbdd_leaf_to_str(dd, buffer, 64);
        expect_line("%" PRIu64 " [shape=box, style=filled, label=\"%s\"];\n", dd, text);
        return;
    }
    MTBDD low = mtbdd_getlow(dd), high = mtbdd_gethigh(dd);
    expect_line("%" PRIu64 " [label=\"%u\"];\n", dd, mtbdd_getvar(dd));
    expect_line("%" PRIu64 " -> %" PRIu64 " [style=dashed];\n", dd, low);
    if (shows_marks) expect_line("%" PRIu64 " -> %" PRIu64 " [style=solid dir=both arrowtail=%s];\n", dd, plain(high), tail(high));
    else expect_line("%" PRIu64 " -> %" PRIu64 " [style=solid];\n", dd, high);
    expect_mtbdd(low, shows_marks);
    expect_mtbdd(high, shows_marks);
}

static void expect_zdd(ZDD dd)
{
    if (dd == zdd_false) return expect_line("0 [shape=box, style=filled, label=\"F\"];\n");
    ZDD low = zdd_getlow(dd), high = zdd_gethigh(dd);
    expect_line("%" PRIu64 " [label=\"%u\\n%" PRIu64 "\"];\n", dd, zdd_getvar(dd), dd);
    expect_line("%" PRIu64 " -> %" PRIu64 " [style=dashed];\n", dd, low);
    expect_line("%" PRIu64 " -> %" PRIu64 " [style=solid dir=both arrowtail=%s];\n", dd, plain(high), tail(high));
    expect_zdd(low);
    expect_zdd(plain(high));
}

static char *port(MDD item, char buffer[16])
{
    snprintf(buffer, 16, "%u", lddmc_getvalue(item));
    return lddmc_iscopy(item) ? strcpy(buffer, "c") : buffer;
}

static void expect_ldd(MDD list)
{
    char cells[200] = "", from[16], to[16];
    for (MDD item = list; item != lddmc_false; item = lddmc_getright(item)) {
        port(item, from);
        sprintf(cells + strlen(cells), "|<%s> %s", from, lddmc_iscopy(item) ? "*" : from);
        MDD down = lddmc_getdown(item);
        if (down == lddmc_true) continue;
        expect_line("%" PRIu64 ":%s -> %" PRIu64 ":%s [style=solid];\n", list, from, down, port(down, to));
        expect_ldd(down);
    }
    expect_line("%" PRIu64 " [shape=record, label=\"%s\"];\n", list, cells + 1);
}

/* Checks that `statement` writes `text`, to the stream `file` or to standard output. */
#define EXPECT_TEXT(text, statement) \
    do { \
        FILE *real = stdout; \
        Bytes printed = WRITTEN((stdout = file, statement, stdout = real)); \
        CHECK(strcmp(printed.data, text) == 0); \
        free(printed.data); \
    } while (0)

#define DRAW(statement) (free(picture.data), picture = WRITTEN(statement))

static void pictures(void)
{
    for (int round = 0; round < 8; round++) {
        MTBDD dd = random_mtbdd(round % (DEPTH + 1), round % 2 ? random_number : random_constant);
        DRAW(mtbdd_fprintdot(file, dd));
        expect_line("root -> %" PRIu64 " [style=solid dir=both arrowtail=%s];\n", plain(dd), tail(dd));
        expect_mtbdd(dd, 1);
        EXPECT_TEXT(picture.data, sylvan_fprintdot(file, dd));
        EXPECT_TEXT(picture.data, sylvan_printdot(dd));
        EXPECT_TEXT(picture.data, mtbdd_printdot(dd, NULL));
        DRAW(mtbdd_fprintdot_nc(file, dd));
        expect_line("root -> %" PRIu64 " [style=solid];\n", dd);
        expect_mtbdd(dd, 0);
        EXPECT_TEXT(picture.data, mtbdd_printdot_nc(dd));

        ZDD family = random_zdd(DEPTH);
        DRAW(zdd_fprintdot(file, family));
        expect_zdd(plain(family));
        EXPECT_TEXT(picture.data, zdd_printdot(family));

        MDD set = random_ldd(3);
        DRAW(lddmc_fprintdot(file, set));
        expect_ldd(set);
        EXPECT_TEXT(picture.data, lddmc_printdot(set));
    }
    DRAW(lddmc_fprintdot(file, lddmc_true));
    expect_line("1 [shape=record, label=\"True\"];\n}\n");
}

static void listings(void)
{
    BDD dd = sylvan_makenode(1, sylvan_false, sylvan_ithvar(4));
    sylvan_serialize_add(dd);
    EXPECT_TEXT("2,[(1,4,0,0,1),(2,1,0,1,0),]", sylvan_fprint(file, dd));
    EXPECT_TEXT("!9223372036854775808,[]", sylvan_print(sylvan_true));
    EXPECT_TEXT("[(1,4,0,0,1),(2,1,0,1,0),]", sylvan_serialize_totext(file));
    MDD set = lddmc_makenode(3, lddmc_true, lddmc_makenode(8, lddmc_true, lddmc_false));
    EXPECT_TEXT("3,[(2,v=8,d=1,r=0),(3,v=3,d=1,r=2),]", lddmc_print(set));
}

static void digests(void)
{
    /* False is hashed as eight zero bytes. */
    const char *of_zeros = "af5570f5a1810b7af78caf4bc70a660f0df51e42baf91d4de5b2328de0e83dfc";
    EXPECT_TEXT(of_zeros, mtbdd_printsha(mtbdd_false));
    EXPECT_TEXT(of_zeros, lddmc_printsha(lddmc_false));

    char digest[65], other[65];
    MTBDD dd = random_mtbdd(DEPTH, random_number);
    sylvan_getsha(dd, digest);
    EXPECT_TEXT(digest, mtbdd_fprintsha(file, dd));
    EXPECT_TEXT(digest, sylvan_printsha(dd));
    MDD set = random_ldd(DEPTH);
    lddmc_getsha(set, digest);
    EXPECT_TEXT(digest, lddmc_fprintsha(file, set));
    mtbdd_getsha(mtbdd_int64(1), digest);
    mtbdd_getsha(mtbdd_int64(2), other);
    CHECK(strcmp(digest, other) != 0);
}

int main(void)
{
    in_every_mode(pictures);
    in_every_mode(listings);
    in_every_mode(digests);
    free(picture.data);
    return 0;
}
