package work

import (
	"fmt"
	"time"
)

// Remaining words the time that a task still needs at its pace so far, such as ", 3 min left".
// It is empty until that pace means something.
func Remaining(elapsed time.Duration, done, total int) string {
	if done == 0 || elapsed < time.Second || 30*done < total && elapsed < 30*time.Second {
		return ""
	}
	switch left := elapsed.Seconds() * float64(total-done) / float64(done); {
	case left < 100:
		return fmt.Sprintf(", %.0f s left", max(1, left))
	case left < 100*60:
		return fmt.Sprintf(", %.0f min left", left/60)
	default:
		return fmt.Sprintf(", %.1f h left", left/3600)
	}
}
