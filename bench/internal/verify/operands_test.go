package verify

import (
	"slices"
	"testing"
)

func TestOperand(t *testing.T) {
	const element = "getelementptr inbounds nuw ([2 x i32], ptr @a, i64 0, i64 1)"
	for line, want := range map[string]string{
		"%2 = load i32, ptr %1, align 4, !dbg !7":                                "%1",
		`%2 = load atomic i32, ptr %"a, b" syncscope("one") seq_cst, align 4`:    `%"a, b"`,
		"store <2 x ptr> <ptr @a, ptr @b>, ptr " + element + ", align 8":         element,
		"store void (i8*, i32)* @f, void (i8*, i32)** %5":                        "%5",
		"store i8 0, i8* bitcast (%struct.s* @s to i8*), align 1, !tbaa !{i8 1}": "bitcast (%struct.s* @s to i8*)",
	} {
		if got := operand(line, 1); got != want {
			t.Errorf("%s: got %s, want %s", line, got, want)
		}
	}
}

func TestSplitCall(t *testing.T) {
	for line, want := range map[string][]string{
		"%3 = tail call dereferenceable(8) ptr %2(i64 noundef 8) #4, !dbg !9":        {"%2", "8"},
		"%3 = call i32 (ptr, ...) %f(ptr byval({ i8, i8 }) align 8 %s, i32 1)":       {"%f", "%s", "1"},
		"call void inttoptr (i64 4096 to ptr)(ptr null)":                             {"inttoptr (i64 4096 to ptr)", "null"},
		"call void @llvm.memset.p0.i64(ptr getelementptr (i8, ptr @a, i64 4), i8 0)": {"@llvm.memset.p0.i64", "getelementptr (i8, ptr @a, i64 4)", "0"},
	} {
		callee, args := splitCall(line)
		if got := append([]string{callee}, args...); !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", line, got, want)
		}
	}
}
