package testtool

import (
	"os"
	"testing"
)

// spy notes how a test would have stopped.
type spy struct {
	testing.TB
	outcome string
}

func (s *spy) Skipf(string, ...any)  { s.outcome = "skipped" }
func (s *spy) Fatalf(string, ...any) { s.outcome = "failed" }

func TestAMissingProgramSkipsATestUnlessItIsRequired(t *testing.T) {
	for _, c := range []struct{ required, program, probe, want string }{
		{"", "cellwright-no-such-program", "--help", "skipped"},
		{"1", "cellwright-no-such-program", "--help", "failed"},
		{"1", os.Args[0], "-no-such-flag", "failed"},
		{"1", os.Args[0], "-test.list=^$", "ran"},
	} {
		t.Setenv(requiredVariable, c.required)
		test := &spy{t, "ran"}
		Need(test, c.program, c.probe)
		if test.outcome != c.want {
			t.Errorf("%+v: the test %s", c, test.outcome)
		}
	}
}
