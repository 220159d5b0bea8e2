package input

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"slices"
)

// suspectsAtOnce is how many likely programs are compiled between two looks. Most
// projects have fewer, and so get an exact list; some have hundreds of tests.
const suspectsAtOnce = 32

// settleMainEarly compiles first the files that seem to define main. If these
// already show that the user has to choose, or has chosen wrongly, it says so
// before the bulk of the work. In any other case choose decides.
func settleMainEarly(ctx context.Context, t *translator, units []*unit, opts Options) error {
	switch {
	case !slices.ContainsFunc(units, (*unit).isPending):
		return nil
	case opts.Main != "":
		return checkChosenMain(ctx, t, units, opts.Main)
	case opts.Library, slices.ContainsFunc(units, func(u *unit) bool { return u.role == named }):
		return nil
	}
	home := commonest(units, func(u *unit) aim { return u.build.aim })
	suspects := filter(units, func(u *unit) bool {
		mayBeTool := u.build != nil && u.build.aim != home && home.isRemote()
		return u.role == found && !u.Plugin && !mayBeTool && u.seemsToDefineMain()
	})
	var mains []*module
	for len(suspects) > 0 {
		batch := suspects[:min(suspectsAtOnce, len(suspects))]
		suspects = suspects[len(batch):]
		confirmed, err := mainsAmong(ctx, t, batch)
		if err != nil {
			return err
		}
		mains = append(mains, confirmed...)
		if len(distinctNames(mains)) > 1 {
			return withSuspects(severalPrograms(mains), suspects)
		}
	}
	return nil
}

func checkChosenMain(ctx context.Context, t *translator, units []*unit, want string) error {
	namesakes := filter(units, func(u *unit) bool { return u.hasPath(want) || u.hasPathEnd(want) })
	mains, err := mainsAmong(ctx, t, namesakes)
	if err == nil && len(mains) == 0 {
		mains, err = mainsAmong(ctx, t, filter(units, (*unit).seemsToDefineMain)) // to list in the error
	}
	if err == nil && len(mains) > 0 {
		_, err = findMain(mains, want)
	}
	return err
}

func mainsAmong(ctx context.Context, t *translator, units []*unit) ([]*module, error) {
	if err := t.translate(ctx, units); err != nil {
		return nil, err
	}
	return filter(scanModules(units), (*module).isProgram), nil
}

func withSuspects(err error, suspects []*unit) error {
	if len(suspects) == 0 {
		return err
	}
	modules := make([]*module, len(suspects))
	for i, u := range suspects {
		modules[i] = &module{unit: u}
	}
	return fmt.Errorf("%w\nand perhaps these, which are not compiled yet:%s", err, listing(modules))
}

// seemsToDefineMain looks for the word main before a parenthesis. A macro can
// fool it either way, which costs only time.
func (u *unit) seemsToDefineMain() bool {
	source, err := os.ReadFile(u.source)
	if err != nil {
		return false
	}
	for {
		before, after, ok := bytes.Cut(source, []byte("main"))
		if !ok {
			return false
		}
		startsWord := len(before) == 0 || before[len(before)-1] <= ' '
		if startsWord && bytes.HasPrefix(bytes.TrimLeft(after, " \t\r\n"), []byte("(")) {
			return true
		}
		source = after
	}
}
