#include "ui/widgets/prompts/progress_dialog.h"

#include "ui/widgets/binding.h"
#include "ui/widgets/kit.h"

#include <QApplication>
#include <QHideEvent>
#include <QProgressBar>

#include "ui/widgets/prompts/messages.h"
#include <mutex>

namespace dam::ui {

/// What the work has said last.
struct ProgressDialog::Report
{
    std::mutex mutex;
    double fraction = 0;
    Text status;
};

ProgressDialog::ProgressDialog(QWidget *parent, const Text &title)
    : QDialog(parent)
    , m_report(std::make_shared<Report>())
{
    setTitle(this, title);
    QLabel *label = makeParagraph(title);
    auto *bar = new QProgressBar;
    bar->setRange(0, 0);
    nameForReaders(bar, title);
    QPushButton *cancel = makeButton(Text::tr("Cancel"), [this] { reject(); });
    setLayout(column({label, bar, row({FreeSpace, cancel})}));
    setMinimumWidth(420);

    bindTo(this, [this, title, label, bar] {
        constexpr int steps = 1000;
        const std::scoped_lock lock(m_report->mutex);
        if (m_report->fraction > 0) {
            bar->setMaximum(steps);
            bar->setValue(int(m_report->fraction * steps));
        }
        if (!m_report->status.isEmpty())
            label->setText(Text::tr("%1: %2").arg(title, m_report->status).toString());
    })->every(100ms);
}

ProgressDialog::~ProgressDialog()
{
    m_stop.request_stop();
}

void ProgressDialog::cancelAll()
{
    for (QWidget *window : QApplication::topLevelWidgets()) {
        if (auto *dialog = qobject_cast<ProgressDialog *>(window))
            dialog->reject();
    }
}

Progress ProgressDialog::progress() const
{
    return {m_stop.get_token(), [report = m_report](double fraction, const Text &status) {
                const std::scoped_lock lock(report->mutex);
                report->fraction = fraction;
                report->status = status;
            }};
}

void ProgressDialog::finish()
{
    QMetaObject::invokeMethod(this, &QDialog::accept, Qt::QueuedConnection);
}

void ProgressDialog::reject()
{
    m_stop.request_stop();
}

void ProgressDialog::hideEvent(QHideEvent *event)
{
    if (!event->spontaneous())
        m_stop.request_stop();
    QDialog::hideEvent(event);
}

void saveOnWorker(const PromptContext &context,
                  const std::function<Result<>(const Progress &)> &save)
{
    runOnWorker<Result<>>(context, Text::tr("Exporting"), save,
                          [context](const Result<> &saved) { succeeded(context, saved); });
}

} // namespace dam::ui
