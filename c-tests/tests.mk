# Each C or C++ file in a folder of c-tests is one test program. ONLY=text runs those whose path has that text.
ALL_TEST_SOURCES := $(sort $(wildcard c-tests/*/*.c c-tests/*/*.cpp c-tests/cases/*/*.c c-tests/cases/*/*.cpp))
TEST_SOURCES := $(foreach source,$(ALL_TEST_SOURCES),$(if $(findstring $(or $(ONLY),/),$(source)),$(source)))
TESTS := $(addprefix $(OUT)/,$(basename $(TEST_SOURCES)))
# Built without inlining, so that each names every export that it uses.
PLAIN_OBJECTS := $(patsubst %,$(OUT)/%.o,$(ALL_TEST_SOURCES))
TEST_FLAGS := $(COMPILE) -MMD -MP -Ic-tests -Ic-tests/cases -fPIE

$(OUT)/c-tests/%: c-tests/%.c | $(LIBRARY)
	@mkdir -p $(@D)
	@$(CC) -std=gnu11 $(CFLAGS) $(TEST_FLAGS) -pie $< -o $@ $(LINK)

$(OUT)/c-tests/%: c-tests/%.cpp | $(LIBRARY)
	@mkdir -p $(@D)
	@$(CXX) -std=c++11 $(CXXFLAGS) $(TEST_FLAGS) -pie $< -o $@ $(LINK)

$(OUT)/c-tests/%.c.o: c-tests/%.c | $(LIBRARY)
	@mkdir -p $(@D)
	@$(CC) -std=gnu11 -O0 -DSYLVAN_NO_INLINE $(TEST_FLAGS) -c $< -o $@

$(OUT)/c-tests/%.cpp.o: c-tests/%.cpp | $(LIBRARY)
	@mkdir -p $(@D)
	@$(CXX) -std=c++11 -O0 -DSYLVAN_NO_INLINE $(TEST_FLAGS) -c $< -o $@

-include $(TESTS:=.d) $(PLAIN_OBJECTS:.o=.d)

test: test-rust test-c test-exports test-loom

# The release profile would optimise the whole library again for each test program.
test-rust:
	+cargo test --locked --profile $(patsubst release,quick,$(PROFILE)) --features "standalone $(FEATURES)"

test-c: $(TESTS) $(TOOLS)
	@c-tests/run $(TESTS)

test-exports: $(PLAIN_OBJECTS) $(LIBRARY)
	@c-tests/untested-exports $(LIBRARY) $(PLAIN_OBJECTS)

# Runs the scheduler, the table and the cache under every interleaving with a few preemptions.
test-loom:
	RUSTFLAGS="--cfg loom" cargo test --package sylvan-rs --no-default-features --lib --profile quick --target-dir $(dir $(OUT))loom model::

# Random operations from several threads, checked against a model. SOAK_SEED=n repeats a run's inputs.
SOAK_SECONDS ?= 1800
soak: $(OUT)/c-tests/core/soak
	SOAK_SECONDS=$(SOAK_SECONDS) SOAK_SEED=$(or $(SOAK_SEED),$$(date +%s)) $<

# The standard library is rebuilt, which needs `rustup component add rust-src`.
TSAN_TESTS ?= --lib --tests
tsan:
	RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Zsanitizer=thread --cfg tsan" \
	TSAN_OPTIONS="halt_on_error=1 suppressions=$(CURDIR)/c-tests/tsan.supp" \
	cargo test -Zbuild-std --target $$(rustc -vV | sed -n 's/^host: //p') --target-dir $(dir $(OUT))tsan \
	    --package sylvan-rs --no-default-features $(TSAN_TESTS)

# These measure or limit the process's own memory and time, or are there for their size.
# valgrind also computes a `long double` with only 64 bits.
NOT_UNDER_VALGRIND := %/core/soak %/errors/injection %/core/address_space %/deep %/wide %/large %/long_double \
    $(OUT)/c-tests/cases/stress/%
# Of the modes in check.h: four workers, and one that collects very often. 01234567 is all.
VALGRIND_MODES ?= 16
VALGRIND := valgrind --quiet --error-exitcode=9 --fair-sched=yes --leak-check=full \
    --show-leak-kinds=definite --errors-for-leak-kinds=definite
valgrind: $(filter-out $(NOT_UNDER_VALGRIND),$(TESTS))
	@TEST_MODES=$(VALGRIND_MODES) WRAPPER="$(VALGRIND)" LIMIT=3600 c-tests/run $^

.PHONY: test test-rust test-c test-exports test-loom soak tsan valgrind
