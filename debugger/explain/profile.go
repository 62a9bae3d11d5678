package explain

import "github.com/byrd-debugger/byrd/debugger/explain/internal/profile"

func (a *asker) profile(string) error {
	run := a.inquire()
	counts := profile.Count(run)
	if run.Err() != nil {
		return run.Err()
	}
	report := counts.Report()
	if a.CanGoOn() {
		report.Title += " so far"
	}
	a.session.Show(report)
	return nil
}
