# Every built-in function, kind of variable and kind of rule.
words := pear apple fig apple src/a.c src/b.o
pair = $(1)=$(2)
reverse = $(if $(1),$(call reverse,$(wordlist 2,99,$(1))) $(firstword $(1)))
define rule
$(1): ; @echo generated $$@
endef
define lines :=
one
two
endef
override forced += more
export exported ?= yes
unexport HOME
shelled != echo from the shell
posix ::= simple
doomed = 1
undefine doomed

$(info $(subst a,b,$(words)) $(patsubst %.c,%.o,$(words)) $(words:.c=.d) $(strip  a  b ))
$(info $(findstring fig,$(words)) $(filter %.c fig,$(words)) $(filter-out a% pear fig x y z,$(words)))
$(info $(sort $(words)) $(word 2,$(words)) $(words $(words)) $(lastword $(words)))
$(info $(dir $(words)) $(notdir $(words)) $(suffix $(words)) $(basename $(words)))
$(info $(addsuffix .x,$(words)) $(addprefix p/,$(words)) $(join a b,1 2 3))
$(info $(wildcard src/*.c */ ~ [a-z]*.mk) $(realpath src/../src) $(abspath ./x/../y))
$(info $(foreach w,$(words),$(call pair,$(w),1)) $(call reverse,$(words)) $(call words,a b))
$(info $(or ,,c) $(and a,b) $(value pair) $(origin CC) $(flavor words) $(shell exit 3) $(.SHELLSTATUS))
$(file >note,$(lines))
$(file >>note,three)
$(warning $(file <note) $(.FEATURES) $(words $(.VARIABLES)))
$(foreach t,g1 g2,$(eval $(call rule,$(t))))

ifeq ($(posix),other)
else ifneq "$(shelled)" ""
  ifdef exported
    chosen = yes
  endif
endif

vpath %.c src
vpath %.none nowhere
vpath %.none
VPATH = lib
GPATH = lib
-include made.mk absent.mk
.PHONY: all clean twice failing slow recurse
.PRECIOUS: %.kept
.INTERMEDIATE: a.tmp
.DELETE_ON_ERROR:
.SUFFIXES: .in .out
.SECONDEXPANSION:

all: a.o b.o x.out chain.final g1 g2 twice left second lib.a(a.o) -lfound loop recurse | order
all: private local = hidden
%.o: flags += -pattern
a.o b.o: %.o: %.c ; @echo $@ $< $^ $+ $? $* $(@D) $(<F) $(flags) > $@
.in.out: ; cp $< $@
%.middle: %.in ; cp $< $@
%.final %.extra: %.middle ; touch $*.final $*.extra
twice:: ; @echo first
twice:: a.o ; -false
left right &: ; touch left right
second: $$(addsuffix .o,a b) $$@.dep ; +@echo $^ $|
lib.a(%): % ; ar rcU $@ $%
loop: loop2 ; @:
loop2: loop ; @:
order: ; mkdir -p $@
made.mk: ; echo 'remade = 1' > $@
recurse: ; $(MAKE) -f features.mk g1 g2 'extra=a b'
failing: ; touch $@; echo "a \
	b" | no-such-command
slow: ; touch $@; sleep 20
fatal: ; $(error stop here)
.DEFAULT: ; @echo default for $@
clean: ; $(RM) -r *.o *.out *.final left right lib.a order made.mk
