/* sylvan-circuit, run as a user runs it. */

#include <libgen.h>

#include "check.h"

static char tool[4096], folder[] = "/tmp/sylvan-circuit-XXXXXX", output[4096];

static void save_bytes(const char *name, const char *bytes, size_t length)
{
    FILE *file = fopen(name, "wb");
    CHECK(file && fwrite(bytes, 1, length, file) == length && fclose(file) == 0);
}

static void save(const char *name, const char *text)
{
    save_bytes(name, text, strlen(text));
}

/* Whether the tool ends with `status` and prints `text`, among other things. */
static int gives(const char *arguments, int status, const char *text)
{
    char command[8192];
    snprintf(command, sizeof command, "'%s' --workers 2 %s 2>&1", tool, arguments);
    FILE *pipe = popen(command, "r");
    CHECK(pipe);
    output[fread(output, 1, sizeof output - 1, pipe)] = '\0';
    int ending = pclose(pipe), is_expected = WIFEXITED(ending) && WEXITSTATUS(ending) == status && strstr(output, text);
    if (!is_expected) fprintf(stderr, "%s: status %#x, output: %s\n", arguments, ending, output);
    return is_expected;
}

/* The sum has a node for each input; the carry has three more, and shares the last. One constant. */
#define ADDER_PORTS "INPUT(a)\nINPUT(b)\nINPUT(c)\nOUTPUT(sum)\nOUTPUT(carry)\n"
static const char adder[] = ADDER_PORTS "t = XOR(a, b)\nsum = XOR(t, c)\nu = AND(a, b)\nv = AND(t, c)\ncarry = OR(u, v)\n";

static void test_spellings(void)
{
    static const char *const spellings[] = {
        "\xef\xbb\xbfinput(x)\r\ninput(y)\r\n\r\nInput ( z ) # last\r\noutput(s)\r\noutput(k)\r\ns=not(n)\r\nn=xnor(x,y,z)\r\n"
        "k = nand(p, q, r)\r\np = nand(x, y)\r\nq = nand(y, z)\r\nr = NAND(X, Z)\r\n\x1a",
        "carry\t=\tBUFF(m)\rm = NOR(a, A, z)\ra = NOR(1, 2)\rA = NOR(2, 3)\rz = NOR(1, 3, zero)\rzero = gnd\rINPUT(1)\rINPUT(2)\r"
        "INPUT(3)\rOUTPUT(s)\rOUTPUT(carry)\rs\xc2\xa0= XOR(1, 2, 3)",
    };
    CHECK(gives("a", 0, "nodes: 7\n"));
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        save("b", spellings[i]);
        CHECK(gives("b", 0, "nodes: 7\n") && gives("a b", 0, "equivalent\n"));
    }
    char wide[2 * sizeof adder] = "\xff\xfe";
    for (size_t i = 0; adder[i]; i++) wide[2 + 2 * i] = adder[i];
    save_bytes("b", wide, sizeof wide);
    CHECK(gives("a b", 0, "equivalent\n"));
}

static void test_differences(void)
{
    save("b", ADDER_PORTS "sum = XOR(a, b, c)\nu = AND(a, b)\nv = AND(b, c)\ncarry = OR(u, v)\n");
    CHECK(gives("a b", 1, "different at output 2 (carry and carry)\ninput: a=1 b=0 c=1\n"));
    save("b", "INPUT(a)\nOUTPUT(a)\n");
    CHECK(gives("a b", 2, "3 inputs and 2 outputs") && gives("b", 0, "nodes: 2\n"));
}

static void test_errors(void)
{
    static const char *const cases[][2] = {
        {"INPUT(a)\r\n\r\nOUTPUT(y)\r\ny = MAJ(a)\r\n", "b: line 4: unknown gate 'MAJ'"},
        {"INPUT(a)\nOUTPUT(y)\ny = AND(a, w)\n", "line 3: undefined wire 'w'"},
        {"INPUT(a)\nOUTPUT(y)\n", "line 2: undefined wire 'y'"},
        {"INPUT(ab)\nINPUT(AB)\nOUTPUT(Ab)\n", "line 3: undefined wire 'Ab'"},
        {"INPUT(a)\nOUTPUT(y)\ny = AND(a, z)\nz = NOT(y)\n", "line 4: cycle"},
        {"INPUT(a)\nOUTPUT(a)\nz = NOT(z)\n", "line 3: cycle"},
        {"INPUT(a)\nOUTPUT(a)\na = NOT(a)\n", "line 3: wire 'a' is already defined on line 1"},
        {"INPUT(a)\nOUTPUT(y)\ny = NOT(a, a)\n", "line 3: NOT takes one operand"},
        {"INPUT(a)\nOUTPUT(y)\ny = AND(a, a\n", "line 3: expected ')'"},
        {"INPUT(a) INPUT(b)\n", "line 1: there is more"},
        {"My circuit\n", "line 1: expected INPUT"},
        {"", "no OUTPUT"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        save("b", cases[i][0]);
        CHECK(gives("b", 2, cases[i][1]));
    }
    CHECK(gives("missing", 2, "missing: No such file"));
    CHECK(gives("", 2, "Usage") && gives("--help", 0, "Usage") && gives("a a a", 2, "third"));
    CHECK(gives("--fast a", 2, "unknown option") && gives("--workers -1 a", 2, "--workers needs"));
}

/* The disjunction of x[i] and x[i + 13]. With `has_fault` it is also true where all inputs are false. */
static void save_far_pairs(const char *name, int has_fault)
{
    FILE *file = fopen(name, "w");
    fprintf(file, "OUTPUT(s13)\ns0 = AND(%s, none)\nzero = GND\none = VDD\nnone = NOR(zero", has_fault ? "one" : "zero");
    for (int i = 0; i < 26; i++) fprintf(file, ", x%d", i);
    fputs(")\n", file);
    for (int i = 0; i < 26; i++) fprintf(file, "INPUT(x%d)\n", i);
    for (int i = 0; i < 13; i++) fprintf(file, "p%d = AND(x%d, x%d)\ns%d = OR(s%d, p%d)\n", i, i, i + 13, i + 1, i, i);
    CHECK(fclose(file) == 0);
}

static void test_sifting(void)
{
    save_far_pairs("a", 0);
    save_far_pairs("b", 1);
    CHECK(gives("a", 0, "nodes: 16383\n") && gives("--sift a", 0, "nodes: 27\n"));
    CHECK(gives("--sift a a", 0, "equivalent\n"));
    CHECK(gives("--sift a b", 1, "x0=0 x1=0") && !strstr(output, "=1"));
}

static void test_depth(void)
{
    enum { DEPTH = 100000 };
    FILE *file = fopen("a", "w");
    fprintf(file, "OUTPUT(w0)\nw%d = VDD\n", DEPTH);
    for (int i = 0; i < DEPTH; i++) fprintf(file, "INPUT(x%d)\nw%d = NAND(x%d, w%d)\n", i, i, i, i + 1);
    CHECK(fclose(file) == 0);
    /* Collecting every few nodes would take too long. */
    unsetenv("SYLVAN_CHECK");
    CHECK(gives("a", 0, "nodes: 100001\n"));
}

int main(int count, char **arguments)
{
    CHECK(count > 0 && realpath(dirname(arguments[0]), tool));
    strcat(tool, "/../../sylvan-circuit");
    CHECK(mkdtemp(folder) && chdir(folder) == 0);
    save("a", adder);
    test_spellings();
    test_differences();
    test_errors();
    test_sifting();
    test_depth();
    CHECK(remove("a") == 0 && remove("b") == 0 && rmdir(folder) == 0);
}
