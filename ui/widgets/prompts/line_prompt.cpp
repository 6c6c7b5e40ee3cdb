#include "ui/widgets/prompts/line_prompt.h"

#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/form_dialog.h"

namespace dam::ui {

void askForLine(const PromptContext &context, const Text &title, const Text &subject,
                const Text &label, const QString &content,
                const std::function<Result<>(const QString &)> &take)
{
    QLineEdit *edit = makeLineEdit(content);
    edit->setMinimumWidth(380);
    QFormLayout *form = makeForm();
    addField(form, label, edit);
    askInForm(context, title, column({makeParagraph(subject), form}),
              [edit, take] { return take(edit->text().simplified()); });
}

} // namespace dam::ui
