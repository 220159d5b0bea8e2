// Package ar reads static libraries: GNU, BSD and Windows archives, and thin ones.
package ar

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// The first bytes of an archive.
const (
	Magic     = "!<arch>\n"
	ThinMagic = "!<thin>\n"
)

const headerSize = 60

var errCutShort = errors.New("the archive is cut short")

// A Member is a file in an archive.
type Member struct {
	Name string
	Data []byte // a slice of the archive
	Thin bool   // there is no Data; Name is a path from the archive's folder
}

// Parse lists the members of data, which begins with Magic or ThinMagic.
// It leaves out the archive's own tables.
func Parse(data []byte) ([]Member, error) {
	var (
		members   []Member
		longNames []byte
		thin      = bytes.HasPrefix(data, []byte(ThinMagic))
	)
	for next := len(Magic); next < len(data); next += next % 2 {
		start := next
		damaged := func() error { return fmt.Errorf("the archive is damaged at byte %d", start) }
		if len(data)-start < headerSize {
			return nil, errCutShort
		}
		name, size, ok := parseHeader(string(data[start : start+headerSize]))
		if !ok {
			return nil, damaged()
		}
		next += headerSize
		m := Member{Name: name, Thin: thin && !isTable(name)}
		if !m.Thin {
			if size > len(data)-next {
				return nil, errCutShort
			}
			m.Data = data[next : next+size]
			next += size
		}
		if name == "//" {
			longNames = m.Data
		}
		if isTable(name) {
			continue
		}
		if !m.expandName(longNames) {
			return nil, damaged()
		}
		if !isTable(m.Name) {
			members = append(members, m)
		}
	}
	return members, nil
}

func parseHeader(header string) (name string, size int, ok bool) {
	size, ok = number(header[48:58])
	return strings.TrimRight(header[:16], " "), size, ok && header[58:] == "`\n"
}

func isTable(name string) bool {
	return name == "/" || name == "//" || name == "/SYM64/" ||
		strings.HasPrefix(name, "/<") || strings.HasPrefix(name, "__.SYMDEF")
}

// expandName replaces the header's name field by the name that it stands for.
func (m *Member) expandName(longNames []byte) bool {
	if field, bsd := strings.CutPrefix(m.Name, "#1/"); bsd {
		length, ok := number(field)
		if !ok || length > len(m.Data) {
			return false
		}
		m.Name, m.Data = strings.TrimRight(string(m.Data[:length]), "\x00"), m.Data[length:]
		return true
	}
	if field, gnu := strings.CutPrefix(m.Name, "/"); gnu {
		// In thin archives GNU ar may leave a stray slash at the end of the field.
		offset, ok := number(strings.TrimSuffix(field, "/"))
		if !ok || offset >= len(longNames) {
			return false
		}
		const maxName = 4096
		name := longNames[offset:min(len(longNames), offset+maxName)]
		end := bytes.IndexAny(name, "\n\x00")
		if end < 0 {
			return false
		}
		m.Name = string(name[:end])
	}
	m.Name = strings.TrimSuffix(m.Name, "/")
	return true
}

func number(field string) (int, bool) {
	n, err := strconv.Atoi(strings.TrimSpace(field))
	return n, err == nil && n >= 0
}
