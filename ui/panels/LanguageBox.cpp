#include "ui/panels/LanguageBox.h"

#include "core/model/Languages.h"
#include "ui/common/Widgets.h"

namespace recto::ui {

QComboBox *newLanguageBox(const QString &withoutOne)
{
    QComboBox *box = narrowCombo();
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    if (!withoutOne.isEmpty())
        box->addItem(withoutOne, QString());
    for (const QString tag :
         {"en", "de", "fr", "es", "it", "nl", "pt", "la", "cy", "ga", "da", "sv", "nb",
          "fi", "pl", "cs", "hu", "el", "ru", "uk", "tr", "he", "ar", "zh", "ja", "ko"})
        box->addItem(languageInWords(tag), tag);
    return box;
}

QString languageIn(const QComboBox *box)
{
    const QString text = box->currentText().trimmed();
    const int choice = box->findText(text, Qt::MatchFixedString);
    return choice < 0 ? languageTagOf(text).value_or(text) : box->itemData(choice).toString();
}

void showLanguage(QComboBox *box, const QString &tag)
{
    const int choice = box->findData(tag);
    box->setCurrentIndex(choice);
    box->setEditText(choice < 0 ? tag : box->itemText(choice));
}

} // namespace recto::ui
