#include "ui/widgets/prompts/form_dialog.h"

#include "ui/widgets/banner.h"
#include "ui/widgets/kit.h"

#include <QDialogButtonBox>

namespace dam::ui {

void FormDialog::ask(const PromptContext &context, const Text &title, QLayout *content,
                     const std::function<void(FormDialog &)> &submit)
{
    openPrompt(context, new FormDialog(context.window(), title, content, submit));
}

FormDialog::FormDialog(QWidget *parent, const Text &title, QLayout *content,
                       const std::function<void(FormDialog &)> &submit)
    : QDialog(parent)
    , m_banner(new Banner)
{
    setTitle(this, title);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this, submit] {
        // A form that has been dismissed is hidden, and its subject may be gone.
        if (isVisible())
            submit(*this);
    });
    setLayout(column({content, m_banner, buttons}));
    setMinimumWidth(460);
}

bool FormDialog::conclude(const Result<> &outcome)
{
    if (outcome)
        accept();
    else
        m_banner->showError(outcome.error());
    return bool(outcome);
}

void askInForm(const PromptContext &context, const Text &title, QLayout *content,
               const std::function<Result<>()> &check, const Continuation &then)
{
    FormDialog::ask(context, title, content, [check, then](FormDialog &form) {
        if (form.conclude(check()) && then)
            then();
    });
}

} // namespace dam::ui
