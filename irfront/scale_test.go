package irfront_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/ptana/ptana/irfront"
)

// repeat writes template n times, with # for the count so far and + for the next.
func repeat(n int, template string) string {
	var text strings.Builder
	for i := range n {
		for _, c := range template {
			switch c {
			case '#':
				text.WriteString(strconv.Itoa(i))
			case '+':
				text.WriteString(strconv.Itoa(i + 1))
			default:
				text.WriteRune(c)
			}
		}
	}
	return text.String()
}

// large returns programs that are long in one way each. A step that is quadratic
// in n, or recursive, does not survive them.
func large(n int) map[string]string {
	const head = prelude + "@a = global i8 0\n@b = global i8 0\n@other = global i8 0\n"
	const marks = "call void @MAYALIAS(ptr %p, ptr @a)\ncall void @NOALIAS(ptr %p, ptr @other)\n"
	last := strconv.Itoa(n)
	return map[string]string{
		"blocks": head + inMain("%x = alloca ptr\nstore ptr @a, ptr %x\nbr label %b0\n"+
			repeat(n, "b#:\nbr i1 undef, label %s#, label %b+\ns#:\nstore ptr @b, ptr %x\nbr i1 undef, label %b0, label %b+\n")+
			"b"+last+":\n%p = load ptr, ptr %x\n"+marks),
		"locals": head + inMain("%v0 = getelementptr i8, ptr @a, i64 0\n"+
			repeat(n, "%x# = alloca ptr\nstore ptr null, ptr %x#\nstore ptr %v#, ptr %x#\nbr label %b#\nb#:\n%v+ = load ptr, ptr %x#\n")+
			"%p = freeze ptr %v"+last+"\n"+marks),
		"calls": head + repeat(n, "define ptr @f#(ptr %p) {\n%r = call ptr @f+(ptr %p)\nret ptr %r\n}\n") +
			"define ptr @f" + last + "(ptr %p) { ret ptr %p }\n" + inMain("%p = call ptr @f0(ptr @a)\n"+marks),
		"wrappers": head + "declare ptr @malloc(i64)\n" + repeat(n, "define ptr @f#() {\n%r = call ptr @f+()\nret ptr %r\n}\n") +
			"define ptr @f" + last + "() {\n%r = call ptr @malloc(i64 8)\nret ptr %r\n}\n" +
			inMain("%q = call ptr @f0()\nstore ptr @a, ptr %q\n%p = load ptr, ptr %q\n"+marks),
		"list": head + repeat(n, "@n# = global ptr @n+\n") + "@n" + last + " = global ptr @a\n" +
			inMain("br label %loop\nloop:\n%p = phi ptr [@n0, %0], [%next, %loop]\n%next = load ptr, ptr %p\n"+marks+"br label %loop\nend:"),
		"fields": head + "@s = global [" + last + " x ptr] zeroinitializer\n" + inMain(
			repeat(n, "store ptr @a, ptr getelementptr (i8, ptr @s, i64 #)\n%v# = load ptr, ptr getelementptr (i8, ptr @s, i64 #)\n")+
				"%p = freeze ptr %v0\n"+marks),
		"array": head + "@big = global [1000000000 x ptr] zeroinitializer\n" + inMain(
			"%last = getelementptr [1000000000 x ptr], ptr @big, i64 0, i64 999999999\nstore ptr @a, ptr %last\n"+
				"%p = load ptr, ptr getelementptr (i8, ptr @big, i64 7999999992)\n"+marks),
	}
}

func TestLargePrograms(t *testing.T) {
	for name, text := range large(100_000) {
		t.Run(name, func(t *testing.T) { checkMarkers(t, analyze(t, irfront.Options{}, text)) })
	}
}
