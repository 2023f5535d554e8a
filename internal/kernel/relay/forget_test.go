package relay

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
)

const composed = `package main
import "example.org/nb"
var (
	_ = nb.Must(nb.Load())
	data = nb.Must(nb.Load())
	g, h = nb.Pair(
		nb.Load())
	other = nb.Options{g: 1}.h
	size = count()
)
type T struct{}
func (t *T) Size() int { return size }
func count() int { return nb.Count(g) }
func shadows(g int) int { return g }
func main() { println(g) }
`

// afterStartUp is a kernel whose next cells are put together as composed.
func afterStartUp(t *testing.T) *bench {
	b := newBench(t)
	b.startUp = "import (\n\t\"example.org/data\"\n\t\"example.org/metadata\"\n\tnb \"example.org/notebook\"\n)"
	b.startedUp = true
	b.program.gonbFolder = t.TempDir()
	Check(t, os.WriteFile(filepath.Join(b.program.gonbFolder, "main.go"), []byte(composed), 0o600))
	return b
}

func (b *bench) panicAt(line int) {
	trace := fmt.Sprintf("panic: no such column\n\nmain.init.func1()\n\t/x/main.go:1\nmain.init()\n\t[[ Cell ]] /x/main.go:%d +0x1\n", line)
	b.fromGoNB(iopub, b.running.request.child("stream", fields{"name": "stderr", "text": trace}))
	b.end("exit status 2", true)
}

func TestAFailedVariableIsForgottenWithAllThatUsesIt(t *testing.T) {
	b := afterStartUp(t)
	b.runAll("var g, h = f()\n%%\nf()", "next")
	b.panicAt(7)
	Equal(t, "GoNB", b.toldGoNB[1:], []string{"execute %rm g h count size T~Size"})
	Contains(t, strings.Join(b.toldJupyter, ";"), "error panic: no such column This comes from a var line.",
		"forgotten g, h, and what depends on that: count, size, T.Size.", "next execute_reply aborted")
}

func TestTheStackOfAReportedFailureNamesTheVariable(t *testing.T) {
	b := afterStartUp(t)
	b.runAll("var data = f()\nvar other = 1")
	Check(t, os.WriteFile(b.program.stackFile(), []byte("main.init()\n\t/x/main.go:5"), 0o600))
	b.end("exit status 1", false)
	Equal(t, "GoNB", b.toldGoNB[1:], []string{"execute %rm data data\nimport \"example.org/data\""})
}

func TestWithoutATraceTheCellsOwnVariablesAreForgotten(t *testing.T) {
	b := afterStartUp(t)
	b.runAll("%env A 1\nvar other = f()\n%%\nvar size = 1")
	b.end("exit status 1", false)
	Equal(t, "GoNB", b.toldGoNB[1:], []string{"execute %rm other"})
}

func TestAFailureBelowTheVariablesForgetsNothing(t *testing.T) {
	b := afterStartUp(t)
	b.runAll("var other = 1\n%%\npanic(1)")
	Check(t, os.WriteFile(b.program.readyFile(), []byte(b.program.gonbFolder), 0o600))
	b.end("exit status 2", false)
	b.runAll("var other = misspelt")
	b.end("undefined: misspelt", false)
	Equal(t, "cells run", len(b.toldGoNB), 2)
}

func TestACellRunsAgainOnceAfterAnEarlierVariableHasFailed(t *testing.T) {
	b := afterStartUp(t)
	b.runAll("a")
	b.panicAt(8)
	b.end("", false)
	b.panicAt(8)
	Prints(t, "GoNB", b.toldGoNB, "[execute a execute %rm other execute a execute %rm other]")
	Contains(t, b.toldJupyter[1], "An earlier cell's var line fails.", "forgotten other.")
	Prints(t, "states", b.states, "[a busy a idle]")
}

func TestAFailedBlankVariableIsForgottenByItsKey(t *testing.T) {
	b := afterStartUp(t)
	b.runAll("var _ = f()")
	b.panicAt(4)
	b.fromGoNB(iopub, b.running.request.child("display_data", fields{"data": fields{"text/html": "<pre>_~012345</pre><pre>g</pre>"}}))
	b.end("", false)
	Equal(t, "GoNB", b.toldGoNB[1:], []string{"execute %ls", "execute %rm _ _~012345"})
}

func TestRemovingAVariableSparesTheImportOfItsName(t *testing.T) {
	b := afterStartUp(t)
	b.runAll("%rm g data nb", "next")
	for range 3 {
		b.end("", false)
	}
	Equal(t, "GoNB", b.toldGoNB, []string{
		"execute %rm data nb", "execute %rm g data nb", "execute import \"example.org/data\"\nimport nb \"example.org/notebook\"", "execute next",
	})
}
