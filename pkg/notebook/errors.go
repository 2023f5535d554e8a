package notebook

import (
	"context"
	"errors"
	"fmt"
	"os"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"github.com/janpfeifer/gonb/gonbui"

	"github.com/graal-go/graal/internal/kernel/failure"
)

// Check ends the cell with err as a sentence, unless err is nil.
func Check(err error) {
	if err == nil {
		return
	}
	message := "Error: " + strings.TrimSuffix(err.Error(), ".") + "."
	if errors.Is(err, context.Canceled) {
		message = "Interrupted. What had finished is kept, so running the cell again carries on from there."
	} else if source, line, ok := failedDeclaration(); ok && gonbui.IsNotebook {
		message += "\n" + cure(source, line)
	}
	cellProgress.end()
	gonbui.Sync()
	failure.Report(message)
	os.Exit(1)
}

// Must returns value, or ends the cell as Check does.
func Must[T any](value T, err error) T {
	Check(err)
	return value
}

// Pair is Must for a call that returns two values as a list, such as two networks.
func Pair[T any](values []T, err error) (first, second T) {
	Check(err)
	if len(values) != 2 {
		Check(fmt.Errorf("expected two values, found %d", len(values)))
	}
	return values[0], values[1]
}

// failedDeclaration returns the cell's program and the line in it, if the caller is the value of a variable above %%.
func failedDeclaration() (source string, line int, ok bool) {
	callers := make([]uintptr, 64)
	frames := runtime.CallersFrames(callers[:runtime.Callers(1, callers)])
	for more := true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		if frame.Function == "main.init" {
			text, _ := os.ReadFile(frame.File) // without it, the cure cannot name the variable
			return string(text), frame.Line, true
		}
	}
	return "", 0, false
}

// declaredNames matches the start of a variable in the block that GoNB gathers them in.
var declaredNames = regexp.MustCompile(`^\t(\pL[\pL\d_]*(?:, [\pL\d_]+)*)[^=(]* = `)

func cure(source string, line int) string {
	lines := strings.Split(source, "\n")
	forget := "restart the kernel"
	for _, text := range slices.Backward(lines[:min(line, len(lines))]) {
		if strings.HasPrefix(text, "\t_") {
			break
		}
		if found := declaredNames.FindStringSubmatch(text); found != nil {
			forget = `run a cell with "%rm ` + strings.ReplaceAll(found[1], ",", "") + `"`
			break
		}
	}
	return "This comes from a var line, which runs again before every cell, even after you delete it. Correct that line and run its cell, or " +
		forget + ". It is safer to load below %%, with :=."
}
