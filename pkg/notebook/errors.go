package notebook

import (
	"context"
	"errors"
	"fmt"
	"os"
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
