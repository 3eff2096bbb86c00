#pragma once

#include "core/model/SharedValues.h"
#include "ui/panels/ItemPanel.h"

class QComboBox;
class QPlainTextEdit;
class QPushButton;
class QTableWidget;

namespace recto::ui {

/// What the manifest says about an item, beyond its title and rights.
class DescriptionPanel : public ItemPanel
{
    Q_OBJECT

public:
    explicit DescriptionPanel(Session &session);

    void finishTyping() override;

protected:
    void showItems(const QList<Item> &items) override;

private:
    void addMetadataTable();
    void addLanguages();
    void takeLanguage();
    void askForTranslations();
    QList<SharedDetail> typedDetails() const;
    void takeDetail(int row, int column);
    void showDetails(const QList<Item> &items);
    void fitMetadataTable();

    QPlainTextEdit *m_summary;
    QTableWidget *m_metadata;
    QList<SharedDetail> m_shownDetails; ///< By row, blank ones too.
    Note *m_dateNote;
    QComboBox *m_language = nullptr;
    QPushButton *m_translations = nullptr;
    QComboBox *m_direction = nullptr;
    QComboBox *m_behavior = nullptr;
};

} // namespace recto::ui
