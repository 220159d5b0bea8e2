package html_test

import (
	"bytes"
	"context"
	stdhtml "html"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/cmd/ptana/internal/html"
)

const markup = `/* </script><img src=x onerror="document.write(1)"><!-- */`

// hostilePage renders the example as if it were a file "<b>.c" that starts with markup.
func hostilePage(t *testing.T) []byte {
	t.Helper()
	if runtime.GOOS == "windows" {
		t.Skip("a file name cannot have < in it")
	}
	dir := t.TempDir()
	_, rest, _ := strings.Cut(read(t, "../../../../examples/tree.c"), "\n")
	write(t, filepath.Join(dir, "<b>.c"), markup+"\n"+rest)
	ir := regexp.MustCompile(`!DIFile\(filename: "examples/tree.c".*`).ReplaceAllString(read(t, "../../../../examples/tree.ll"), `!DIFile(filename: "<b>.c", directory: ".")`)
	write(t, filepath.Join(dir, "tree.ll"), ir)
	return render(t, filepath.Join(dir, "tree.ll"))
}

func render(t *testing.T, inputs ...string) []byte {
	t.Helper()
	program, err := ptana.Load(t.Context(), inputs, ptana.LoadOptions{SourceDirs: []string{"../../../.."}})
	if err != nil {
		t.Fatal(err)
	}
	result, err := program.Analyze(t.Context(), ptana.Options{})
	if err != nil {
		t.Fatal(err)
	}
	rendered, missing, err := html.Render(t.Context(), result, "<b>tree")
	if err != nil || missing != nil {
		t.Fatalf("error %v, missing files %q", err, missing)
	}
	return rendered
}

func TestTheProgramAddsNoMarkup(t *testing.T) {
	rendered := hostilePage(t)
	for tag, want := range map[string]int{"</script>": 2, "<b>": 1, "<img": 0, "<!--": 0} {
		if got := bytes.Count(rendered, []byte(tag)); got != want {
			t.Errorf("the page has %s %d times, want %d", tag, got, want)
		}
	}
}

func TestInChromium(t *testing.T) {
	drive(t, hostilePage(t), "testdata/drive.js", "testdata/seen.txt")
}

func TestCallGraphInChromium(t *testing.T) {
	drive(t, render(t, "../../../../testdata/cli/graph.ll"), "testdata/survey.js", "testdata/graph.txt")
}

func TestBlurInChromium(t *testing.T) {
	drive(t, render(t, "../../../../testdata/cli/planted.ll"), "testdata/survey.js", "testdata/planted.txt")
}

func TestReasonsInChromium(t *testing.T) {
	drive(t, render(t, "../../../../testdata/cli/empty.ll"), "testdata/survey.js", "testdata/empty.txt")
	drive(t, render(t, "../../../../testdata/cli/few_arguments.ll"), "testdata/survey.js", "testdata/misfit.txt")
}

// drive runs a script in a page, and compares what it saw with a file.
func drive(t *testing.T, rendered []byte, script, want string) {
	t.Helper()
	browser, err := exec.LookPath("chromium")
	if err != nil || testing.Short() {
		t.Skip("needs Chromium, and a few seconds")
	}
	dir := t.TempDir()
	path := filepath.Join(dir, "report.html")
	write(t, path, string(rendered)+"<script>"+read(t, script)+"</script>")

	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--user-data-dir=" + filepath.Join(dir, "profile"),
		"--window-size=1280,1000", "--virtual-time-budget=10000", "--dump-dom",
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox") // it refuses to start otherwise
	}
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	defer cancel()
	dom, err := exec.CommandContext(ctx, browser, append(args, "file://"+path)...).Output()
	if err != nil {
		t.Fatal(err)
	}
	_, seen, _ := strings.Cut(string(dom), `<pre id="seen">`)
	seen, _, _ = strings.Cut(seen, "</pre>")
	if diff := cmp.Diff(read(t, want), stdhtml.UnescapeString(seen)+"\n"); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func write(t *testing.T, path, content string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
}
