// Package testtool decides what becomes of a test whose outside program is missing.
//
// Not translated: only programmers see it.
package testtool

import (
	"os"
	"os/exec"
	"testing"
)

// requiredVariable is set by .ci/run, which has installed every program.
const requiredVariable = "CELLWRIGHT_REQUIRE_TOOLS"

// Need runs a program with arguments that only show that it works. If it does not, the test is skipped, or in CI fails.
func Need(t testing.TB, program string, probe ...string) {
	t.Helper()
	output, err := exec.Command(program, probe...).CombinedOutput()
	if err == nil {
		return
	}
	stop := t.Skipf
	if os.Getenv(requiredVariable) != "" {
		stop = t.Fatalf
	}
	stop("%s %q does not run; scripts/deps.sh checkers installs it: %v\n%s", program, probe, err, output)
}
