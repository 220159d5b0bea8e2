package terminal

import (
	"fmt"
	"io"
	"sync"
	"time"
)

const (
	patience  = time.Second
	frameTime = 100 * time.Millisecond
	eraseLine = "\r\x1b[K"
)

// A Progress keeps one line up to date with what is being done, once the work
// has taken a second. A nil Progress shows nothing.
type Progress struct {
	w     io.Writer
	start time.Time

	mu      sync.Mutex
	timer   *time.Timer // nil once stopped
	doing   string
	showing bool
}

// Start returns a Progress for work that begins now.
func Start(w io.Writer) *Progress {
	p := &Progress{w: w, start: time.Now()}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.timer = time.AfterFunc(patience, p.draw)
	return p
}

func (p *Progress) draw() {
	p.locked(func() {
		if p.timer == nil {
			return
		}
		const frames = `|/-\`
		elapsed := time.Since(p.start)
		fmt.Fprintf(p.w, "%s%c %s (%ds)", eraseLine, frames[int(elapsed/frameTime)%len(frames)], p.doing, elapsed/time.Second)
		p.showing = true
		p.timer.Reset(frameTime)
	})
}

// Doing says what is going on now.
func (p *Progress) Doing(what string) { p.locked(func() { p.doing = what }) }

// Stop takes the line away for good.
func (p *Progress) Stop() {
	p.locked(func() {
		if p.erase(); p.timer != nil {
			p.timer.Stop()
			p.timer = nil
		}
	})
}

// Aside takes the line away while write writes whole lines of its own.
func (p *Progress) Aside(write func()) {
	if p == nil {
		write()
	}
	p.locked(func() {
		p.erase()
		write()
	})
}

func (p *Progress) erase() {
	if p.showing {
		fmt.Fprint(p.w, eraseLine)
		p.showing = false
	}
}

func (p *Progress) locked(do func()) {
	if p != nil {
		p.mu.Lock()
		defer p.mu.Unlock()
		do()
	}
}
