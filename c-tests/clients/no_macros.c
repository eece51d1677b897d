/* A binding from another language has no macros or inline functions, only the library's symbols. */

#include <dlfcn.h>

#include "check.h"

static void *symbol(const char *name)
{
    void *address = dlsym(dlopen("libsylvan.so.1", RTLD_NOW | RTLD_NOLOAD), name);
    CHECK(address != NULL);
    return address;
}

static void de_morgan(void)
{
    BDD (*and)(BDD, BDD) = symbol("sylvan_and"), (*or)(BDD, BDD) = symbol("sylvan_or");
    BDD (*not)(BDD) = symbol("sylvan_not"), (*push)(BDD) = symbol("bdd_refs_push");
    BDD (*variable)(uint32_t) = symbol("sylvan_ithvar");
    void (*pop)(long) = symbol("bdd_refs_pop");

    BDD a = push(variable(1)), b = push(variable(2)), both = push(and(a, b));
    CHECK(both == sylvan_makenode(1, sylvan_false, b) && not(both) == or(not(a), not(b)));
    pop(3);
}

int main(void)
{
    in_every_mode(de_morgan);
}
