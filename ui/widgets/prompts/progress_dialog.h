#pragma once

#include "base/job.h"
#include "base/progress.h"
#include "ui/widgets/prompts/prompt.h"

#include <QDialog>

#include "base/result.h"
#include <memory>
#include <optional>

namespace dam::ui {

/// Shows how far some work is. After Cancel it stays open until the work has really ended. When it
/// is dismissed, it stops the work.
class ProgressDialog final : public QDialog
{
    Q_OBJECT

public:
    ProgressDialog(QWidget *parent, const Text &title);
    ~ProgressDialog() override;

    /// Presses Cancel in each one that is open.
    static void cancelAll();

    /// For the work, on any thread. It may outlive the dialog.
    Progress progress() const;
    /// Closes the dialog, from the event loop: a job also ends in the midst of closing its plant.
    void finish();
    void reject() override;

protected:
    void hideEvent(QHideEvent *event) override;

private:
    struct Report;

    std::stop_source m_stop;
    std::shared_ptr<Report> m_report;
};

/// Calls `start` at once, with a Progress and a callback for the outcome. The dialog is open until
/// that comes, and `then` gets it.
template <typename Outcome, typename Start>
void runWithProgress(const PromptContext &context, const Text &title, const Start &start,
                     const std::function<void(const Outcome &)> &then)
{
    if (!context.isAlive())
        return;
    const QPointer dialog = new ProgressDialog(context.window(), title);
    const auto outcome = std::make_shared<std::optional<Outcome>>();
    openPrompt(context, dialog, [outcome, then] { then(outcome->value()); });
    start(dialog->progress(), [dialog, outcome](const Outcome &ended) {
        outcome->emplace(ended);
        if (dialog)
            dialog->finish();
    });
}

/// Runs `work` on a worker thread, behind a progress dialog. The work may go on for a moment after
/// the context has gone, so it must own what it uses.
template <typename Outcome>
void runOnWorker(const PromptContext &context, const Text &title,
                 const std::function<Outcome(const Progress &)> &work,
                 const std::function<void(const Outcome &)> &then)
{
    const auto start = [&](const Progress &progress, const auto &done) {
        auto *job = new Job(context.window());
        job->start([work, progress](const std::stop_token &) { return work(progress); },
                   [job, done](const Outcome &outcome) {
                       job->deleteLater();
                       done(outcome);
                   });
    };
    runWithProgress<Outcome>(context, title, start, then);
}

/// As runOnWorker(), and shows the error if there is one.
void saveOnWorker(const PromptContext &context,
                  const std::function<Result<>(const Progress &)> &save);

} // namespace dam::ui
