package input

import (
	"errors"
	"fmt"
	"path/filepath"

	"github.com/ptana/ptana/internal/input/internal/ar"
	"github.com/ptana/ptana/internal/input/internal/compdb"
)

func (g *gatherer) addArchive(name string, data []byte) error {
	members, err := ar.Parse(data)
	if err != nil {
		return err
	}
	var native []string
	for _, m := range members {
		if m.Thin {
			path := compdb.Resolve(filepath.Dir(name), m.Name)
			if m.Data, _, err = readFile(path); err != nil {
				return fmt.Errorf("member %w", inFile(path, err))
			}
		}
		modules, err := bitcodeIn(m.Data)
		if err != nil {
			return fmt.Errorf("member %w", inFile(m.Name, err))
		}
		if len(modules) == 0 {
			native = append(native, m.Name)
		}
		g.addBitcode(name+"("+m.Name+")", modules, member)
	}
	switch len(native) {
	case 0: // also of an empty archive, as a build makes of a library with all its parts turned off
	case len(members):
		return errors.New("no member of the archive is LLVM bitcode; " + useSources)
	default:
		g.warnf("%s: members that are not bitcode count as unknown code: %s", name, abridge(native))
	}
	return nil
}
