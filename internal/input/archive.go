package input

import (
	"errors"
	"fmt"
	"path/filepath"

	"github.com/ptana/ptana/internal/input/internal/ar"
)

func (g *gatherer) addArchive(name string, data []byte) error {
	members, err := ar.Parse(data)
	if err != nil {
		return err
	}
	if len(members) == 0 {
		return errors.New("the archive is empty")
	}
	var native []string
	for _, m := range members {
		if m.Thin {
			path := resolve(filepath.Dir(name), m.Name)
			if m.Data, _, err = readFile(path); err != nil {
				return fmt.Errorf("member %w", inFile(path, err))
			}
		}
		if isBitcode(m.Data) {
			g.addBitcode(name+"("+m.Name+")", m.Data, member)
		} else {
			native = append(native, m.Name)
		}
	}
	if len(native) == len(members) {
		return errors.New("no member of the archive is LLVM bitcode; " + useSources)
	}
	if len(native) > 0 {
		g.warnf("%s: members that are not bitcode count as unknown code: %s", name, abridge(native))
	}
	return nil
}
