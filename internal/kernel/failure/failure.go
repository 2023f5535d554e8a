// Package failure lets a cell's program say why it ends. It is apart from the relay so that no cell has to link that.
package failure

import (
	"fmt"
	"os"
	"runtime/debug"
)

// Variable names the file that the relay reads.
const Variable = "GRAAL_CELL_FAILURE"

// StackSuffix ends the name of a second file, which has the caller's stack.
const StackSuffix = ".stack"

// Report hands the reason to the relay, which shows it as the cell's error. Without one, it goes to standard error.
func Report(reason string) {
	path := os.Getenv(Variable)
	if path == "" || os.WriteFile(path, []byte(reason), 0o600) != nil {
		fmt.Fprintln(os.Stderr, reason)
		return
	}
	_ = os.WriteFile(path+StackSuffix, debug.Stack(), 0o600) // without it, the relay suspects all of the cell's variables
}
