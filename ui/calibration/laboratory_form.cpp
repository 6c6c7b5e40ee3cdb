#include "ui/calibration/laboratory_form.h"

#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/form_dialog.h"
#include "ui/widgets/prompts/messages.h"

namespace dam::ui {

Result<Particulars> laboratoryDetails(Session &session)
{
    const LaboratoryStore store(session.workspace);
    if (store.exists())
        return store.load();
    Particulars details;
    for (const auto &[key, text] : Particulars::texts()) {
        if (std::ranges::count(LaboratoryStore::texts, text) > 0)
            details.*text = session.preferences.rememberedText(QLatin1StringView(key));
    }
    return details;
}

void editLaboratory(QWidget *parent, Session &session, const Continuation &then)
{
    const auto details = laboratoryDetails(session);
    if (!succeeded(parent, statusOf(details)))
        return;
    QFormLayout *form = makeForm();
    QList<QLineEdit *> edits;
    for (const auto text : LaboratoryStore::texts) {
        edits.append(makeLineEdit((*details).*text));
        edits.last()->setMinimumWidth(340);
        addField(form, labelOf(text), edits.last());
    }
    const auto take = [edits](Particulars &saved) {
        for (qsizetype i = 0; i < edits.size(); ++i)
            saved.*LaboratoryStore::texts.at(size_t(i)) = edits[i]->text().simplified();
        return Result<>();
    };
    askInForm(
        parent, Text::tr("Laboratory"),
        column(
            {makeHint(Text::tr("These go into every record, also from the command line.")), form}),
        [&session, take] { return LaboratoryStore(session.workspace).change(take); }, then);
}

} // namespace dam::ui
