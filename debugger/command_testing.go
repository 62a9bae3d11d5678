package debugger

import (
	"errors"
	"fmt"
	"strings"

	"github.com/byrd-debugger/byrd/debugger/internal/core"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/engine"
)

func noTester(s *Session) string {
	if s.core.World == nil {
		return noEngine(s)
	}
	if _, ok := s.core.World.Engine.(engine.Tester); !ok {
		return "this engine knows no tests"
	}
	return ""
}

func testNames(s *Session) []string {
	var names []string
	if noTester(s) == "" && !s.busy() {
		for _, test := range s.core.World.Engine.(engine.Tester).Tests() {
			names = append(names, test.Name)
		}
	}
	return names
}

func openTest(s *Session, name string) error {
	c := s.core
	c.Start("testing", func() error {
		tests := c.World.Engine.(engine.Tester).Tests()
		if len(tests) == 0 {
			return errors.New("the program has no tests")
		}
		test, err := s.chooseTest(tests, name)
		if err != nil || test == nil {
			return err
		}
		if err := s.begin(test.Goal); err != nil {
			return err
		}
		s.stepIntoTest(test)
		return nil
	})
	return nil
}

// chooseTest finds a test by its name, with or without its unit's. With no name
// it takes the first that fails, and returns nil if none does.
func (s *Session) chooseTest(tests []engine.Test, name string) (*engine.Test, error) {
	var names []string
	for i, test := range tests {
		if test.Name == name || strings.HasSuffix(test.Name, ":"+name) {
			return &tests[i], nil
		}
		names = append(names, test.Name)
	}
	if name != "" {
		return nil, fmt.Errorf("there is no test %s; the nearest is %s", name, plain.Nearest(name, names))
	}
	for i, test := range tests {
		s.core.SetProgress(float64(i) / float64(len(tests)))
		passed := false
		err := s.core.World.Load(func(e engine.Engine) (err error) {
			passed, err = e.(engine.Tester).Passes(test)
			return err
		})
		if err != nil || !passed {
			s.core.Notef("test %s fails", test.Name)
			return &tests[i], err
		}
	}
	s.core.Notef("every test passes: %s", plain.Count(len(tests), "test"))
	return nil, nil
}

// stepIntoTest passes the boxes that lead to a test's own first goal.
func (s *Session) stepIntoTest(test *engine.Test) {
	const lead = 8
	for range lead {
		if frames := s.Frames(0, 1, 1); len(frames) == 0 || test.Source == nil || frames[0].Place.InFile() {
			return
		}
		if s.core.Forward(core.Motion{Levels: core.AllLevels}) != core.Arrived {
			return
		}
	}
}
