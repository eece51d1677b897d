# Each C or C++ file in a folder of c-tests is one test program. ONLY=text runs those whose path has that text.
TEST_SOURCES := $(sort $(wildcard c-tests/*/*.c c-tests/*/*.cpp))
TEST_SOURCES := $(if $(ONLY),$(foreach source,$(TEST_SOURCES),$(if $(findstring $(ONLY),$(source)),$(source))),$(TEST_SOURCES))
TESTS := $(addprefix $(OUT)/,$(basename $(TEST_SOURCES)))

$(OUT)/c-tests/%: c-tests/%.c | $(LIBRARY)
	@mkdir -p $(@D)
	@$(CC) -std=gnu11 $(CFLAGS) $(COMPILE) -MMD -MP -Ic-tests $< -o $@ $(LINK)

$(OUT)/c-tests/%: c-tests/%.cpp | $(LIBRARY)
	@mkdir -p $(@D)
	@$(CXX) -std=c++11 $(CXXFLAGS) $(COMPILE) -MMD -MP -Ic-tests $< -o $@ $(LINK)

-include $(TESTS:=.d)

test: test-rust test-c

test-rust:
	cargo test --features "$(FEATURES)"

test-c: $(TESTS)
	@c-tests/run $(TESTS)

.PHONY: test test-rust test-c
