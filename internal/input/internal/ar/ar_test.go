package ar

import (
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func header(name string, size int) string { return fmt.Sprintf("%-48s%-10d`\n", name, size) }

func entry(name, data string) string { return header(name, len(data)) + data + "\n"[:len(data)%2] }

var archives = []struct {
	data string
	want []Member
}{
	{
		Magic + entry("/", "sym") + entry("//", "long name.o/\n") + entry("a.o/", "odd") + entry("/0", "even"),
		[]Member{{Name: "a.o", Data: []byte("odd")}, {Name: "long name.o", Data: []byte("even")}},
	},
	{
		Magic + entry("#1/12", "__.SYMDEF\x00\x00\x00sym") + entry("#1/4", "b.o\x00bsd"),
		[]Member{{Name: "b.o", Data: []byte("bsd")}},
	},
	{
		ThinMagic + entry("//", "d/a.o/\nb.o/\n") + header("/0", 999) + header("/7             /", 5),
		[]Member{{Name: "d/a.o", Thin: true}, {Name: "b.o", Thin: true}},
	},
}

func TestParse(t *testing.T) {
	for _, archive := range archives {
		got, err := Parse([]byte(archive.data))
		if diff := cmp.Diff(archive.want, got); diff != "" || err != nil {
			t.Errorf("error %v (-want +got):\n%s", err, diff)
		}
	}
}

func TestParseRefusesDamage(t *testing.T) {
	for _, body := range []string{"a.o/", header("a.o/", 9), header("a.o/", -1), entry("/5", "x"), entry("#1/9", "x")} {
		if _, err := Parse([]byte(Magic + body)); err == nil {
			t.Errorf("accepted %q", body)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, archive := range archives {
		f.Add([]byte(archive.data))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if members, _ := Parse(data); len(members)*headerSize > len(data) {
			t.Errorf("%d members in %d bytes", len(members), len(data))
		}
	})
}
