# Builds with the p2c on the PATH, or with another: make P2C=../../build/p2c
P2C = p2c
CFLAGS ?= -O2
CPPFLAGS += $(shell $(P2C) --cflags)
LDLIBS += $(shell $(P2C) --libs)

loans: main.o interest.o
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

main.o: interest.h

%.c: %.pas
	$(P2C) -MD -MP -MF $@.d -o $@ $<

%.h: %.pas
	$(P2C) --header -MD -MP -MF $@.d -o $@ $<

clean:
	$(RM) loans *.o interest.c interest.h *.d

.PHONY: clean
.SECONDARY: interest.c

-include $(wildcard *.d)
