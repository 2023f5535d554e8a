package relay

import (
	"cmp"
	"os"
	"path/filepath"
	"regexp"
	"strconv"

	"github.com/graal-go/graal/internal/kernel/failure"
)

// readyVariable names a file that the start-up's code writes once all variables have their values. It holds GoNB's folder.
const readyVariable = "GRAAL_CELL_READY"

var (
	panicLine = regexp.MustCompile(`(?m)^(panic|fatal error): .*`)
	// Go gives variables their values in main.init.
	variableFrame = regexp.MustCompile(`(?m)^main\.init\(\)\n.*main\.go:(\d+)`)
)

// program is what a cell's program leaves behind for the relay.
type program struct {
	folder     string // the relay's
	gonbFolder string
}

func (p *program) failureFile() string { return filepath.Join(p.folder, "failure") }
func (p *program) stackFile() string   { return p.failureFile() + failure.StackSuffix }
func (p *program) readyFile() string   { return filepath.Join(p.folder, "ready") }

func (p *program) environment() []string {
	return []string{failure.Variable + "=" + p.failureFile(), readyVariable + "=" + p.readyFile()}
}

func (p *program) clear() {
	for _, path := range []string{p.failureFile(), p.stackFile(), p.readyFile()} {
		_ = os.Remove(path) // mostly there is none
	}
}

// textOf is empty for a file that was not written.
func textOf(path string) string {
	text, _ := os.ReadFile(path)
	return string(text)
}

// examine gives a cell that has just ended the best reason that is known for its failure.
func (p *program) examine(c *cell) {
	p.gonbFolder = cmp.Or(textOf(p.readyFile()), p.gonbFolder)
	c.reason = textOf(p.failureFile())
	if c.isStopped {
		c.reason = cmp.Or(c.reason, "Interrupted.")
	}
	if c.hasExited() {
		c.reason = cmp.Or(c.reason, panicLine.FindString(c.trace))
	}
	c.reason = cmp.Or(c.reason, c.reply.content().ErrorValue)
}

// source is the last program that GoNB has put together.
func (p *program) source() string { return textOf(filepath.Join(p.gonbFolder, "main.go")) }

// hasFailedInVariables reports whether the cell ended before its main function began.
func (p *program) hasFailedInVariables(c *cell) bool {
	return c.hasExited() && p.gonbFolder != "" && textOf(p.readyFile()) == ""
}

// failedLine is the line of the source with the variable that failed. It is 0 without a trace, as after log.Fatal.
func (p *program) failedLine(c *cell) int {
	found := variableFrame.FindStringSubmatch(textOf(p.stackFile()) + c.trace)
	if found == nil {
		return 0
	}
	line, _ := strconv.Atoi(found[1]) // they are digits
	return line
}
