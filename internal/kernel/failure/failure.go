// Package failure lets a cell's program say why it ends. It is apart from the relay so that no cell has to link that.
package failure

import (
	"fmt"
	"os"
)

// Variable names the file that the relay reads.
const Variable = "GRAAL_CELL_FAILURE"

// Report hands the reason to the relay, which shows it as the cell's error. Without one, it goes to standard error.
func Report(reason string) {
	if path := os.Getenv(Variable); path == "" || os.WriteFile(path, []byte(reason), 0o600) != nil {
		fmt.Fprintln(os.Stderr, reason)
	}
}
