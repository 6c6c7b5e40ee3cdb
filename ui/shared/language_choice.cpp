#include "ui/shared/language_choice.h"

#include "ui/widgets/kit.h"

namespace dam::ui {

QComboBox *makeLanguageChoice()
{
    QComboBox *choice = makeComboBox(
        {Text::plain(u"English"_s), Text::plain(u"中文"_s), Text::plain(u"中文 + English"_s)});
    nameForReaders(choice, Text::tr("The PDF's language"));
    choice->setCurrentIndex(int(currentLanguage()));
    return choice;
}

QList<Language> languagesChosenIn(const QComboBox *choice)
{
    const QList<QList<Language>> languages{
        {Language::English}, {Language::Chinese}, {Language::Chinese, Language::English}};
    return languages.at(choice->currentIndex());
}

} // namespace dam::ui
