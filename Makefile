# The parts that need no OpenFOAM: libbabenko, babenkoWave and their tests.
# Allwmake and Alltest call this file; it also works alone.
#
#     make install PREFIX=DIR
#
# QUAD=no leaves out quad precision. SANITIZE=yes builds with ASan and UBSan.

# conda's compilers set BUILD to the name of the machine's type
ifeq ($(filter-out $(CONDA_TOOLCHAIN_BUILD),$(BUILD)),)
    BUILD = build/babenko
endif
PREFIX ?= /usr/local
CXXFLAGS ?= -O3
VERSION := $(shell cat VERSION)

cppFlags = -Isrc -DBABENKO_VERSION=$(VERSION) $(CPPFLAGS) $(SOLITARY_CPPFLAGS)
cxxFlags = -std=gnu++14 -fPIC -fopenmp-simd -fno-semantic-interposition -pthread \
    -Wall -Wextra -Wpedantic -Wshadow -Wold-style-cast \
    $(CXXFLAGS) $(optimise) $(SOLITARY_CXXFLAGS)
ldFlags = -pthread $(LDFLAGS) $(SOLITARY_LDFLAGS)

QUAD ?= $(shell \
    printf '\043include <fftw3.h>\n\043include <quadmath.h>\nint main() \
    { fftwq_cleanup(); return int(sqrtq(0)); }' \
    | $(CXX) $(cppFlags) -x c++ - $(ldFlags) -lfftw3q -lquadmath -o /dev/null \
    2>/dev/null && echo yes || echo no)
QUAD := $(QUAD)

ifeq ($(QUAD),yes)
    quadFlags = -DBABENKO_QUAD
    quadLibs = -lquadmath
    fftwLibs = -lfftw3q
endif
fftwLibs += -lfftw3

ifeq ($(SANITIZE),yes)
    sanitize = $(if $(optimise),-O0,-O1) -fsanitize=address,undefined -fno-sanitize-recover=all \
        -U_FORTIFY_SOURCE
endif

compile = $(CXX) $(cppFlags) $(quadFlags) $(cxxFlags) $(sanitize)
link = $(CXX) $(sanitize)

# Before LDFLAGS, whose folders may hold an older release
ownLibs = -L$(BUILD)/lib -Wl,-rpath,'$$ORIGIN/../lib'

objects = $(patsubst %.C,$(BUILD)/%.o,$(wildcard $(1)))
libraryObjects := $(call objects,src/babenko/*.C src/babenko/*/*.C)
programObjects := $(call objects,src/applications/babenkoWave/unit.C)
readerObjects := $(call objects,src/applications/babenkoWave/pointsReader.C src/records/table*.C)
testObjects := $(call objects,tests/babenko/*.C)
benchmarkObjects := $(call objects,benchmarks/baseline.C benchmarks/benchmarkBabenko.C)
library = $(BUILD)/lib/libbabenko.so

.PHONY: all tests tools install flags FORCE
all: $(programObjects) $(library) $(BUILD)/bin/babenkoWave
tests: all $(BUILD)/bin/testBabenko
tools: all $(addprefix $(BUILD)/bin/,benchmarkBabenko benchmarkFlume benchmarkPoints convergenceHistory)

# For clang-tidy
flags:
	@echo $(cppFlags) $(filter -D%,$(quadFlags)) -std=gnu++14

# A change of compiler or flags rebuilds everything
$(BUILD)/command: FORCE
	@mkdir -p $(@D)
	@echo '$(compile) $(ldFlags)' | cmp -s - $@ || echo '$(compile) $(ldFlags)' > $@

$(BUILD)/%.o: %.C $(BUILD)/command
	@mkdir -p $(@D)
	@echo "    compile: $<"
	@$(compile) -MMD -MP -c $< -o $@

# Their time is spent in the library
$(programObjects) $(testObjects): private optimise = -O1

$(library): $(libraryObjects)
	@mkdir -p $(@D)
	@$(link) $(ldFlags) -shared -Wl,-soname,$(@F) $^ $(fftwLibs) $(quadLibs) -o $@

preloads = $(BUILD)/lib/libyieldWhenIdle.so $(BUILD)/lib/libmarkReductions.so
$(preloads): $(BUILD)/lib/lib%.so: $(BUILD)/tests/support/%.o
	@mkdir -p $(@D)
	@$(link) $(ldFlags) -shared $^ -ldl -o $@

$(BUILD)/bin/babenkoWave: $(programObjects)
$(BUILD)/bin/testBabenko: $(testObjects) $(readerObjects)
$(BUILD)/bin/testBabenko: extraLibs = -lboost_unit_test_framework -lfftw3
$(BUILD)/bin/benchmarkBabenko: $(benchmarkObjects)
$(BUILD)/bin/benchmarkBabenko: extraLibs = -lfftw3
$(BUILD)/bin/benchmarkFlume: $(BUILD)/benchmarks/benchmarkFlume.o
$(BUILD)/bin/benchmarkPoints: $(BUILD)/benchmarks/benchmarkPoints.o
$(BUILD)/bin/convergenceHistory: $(BUILD)/validation/convergenceHistory.o

$(BUILD)/bin/%: $(library)
	@mkdir -p $(@D)
	@$(link) $(ownLibs) $(ldFlags) $(filter %.o,$^) -lbabenko $(quadLibs) $(extraLibs) -o $@

$(BUILD)/babenko.pc: src/babenko/babenko.pc.in VERSION $(BUILD)/command
	@sed -e 's/@VERSION@/$(VERSION)/' -e 's/@QUAD_FLAGS@/$(quadFlags)/' \
	    -e 's/@QUAD_LIBS@/$(quadLibs)/' $< > $@

install: all $(BUILD)/babenko.pc
	@install -C -D -t "$(PREFIX)/lib" $(library)
	@install -C -D -t "$(PREFIX)/bin" $(BUILD)/bin/babenkoWave
	@install -C -D -m 644 -t "$(PREFIX)/lib/pkgconfig" $(BUILD)/babenko.pc
	@install -C -D -m 644 -t "$(PREFIX)/include/babenko" src/babenko/*.H

-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d $(BUILD)/*/*/*/*.d)
