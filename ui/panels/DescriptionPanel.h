#pragma once

#include "ui/panels/ItemPanel.h"

class QComboBox;
class QPlainTextEdit;
class QPushButton;
class QTableWidget;

namespace recto::ui {

/// What the manifest says about an item.
class DescriptionPanel : public ItemPanel
{
    Q_OBJECT

public:
    explicit DescriptionPanel(Session &session);

    void finishTyping() override;

protected:
    void showItem(const Item &item) override;

private:
    void addMetadataTable();
    void addRights();
    void addLanguages();
    void takeLanguage();
    void takeRights();
    void showRights(const QString &rights);
    QComboBox *addChoice(NarrowForm *to, const QString &name, const QString &label,
                         QString Description::*member,
                         const QList<std::pair<QString, QString>> &choices);
    Metadata typedMetadata() const;
    void fitMetadataTable();

    QLineEdit *m_title = nullptr;
    QPlainTextEdit *m_summary;
    QTableWidget *m_metadata;
    Metadata m_shownMetadata;
    QComboBox *m_rights = nullptr;
    bool m_isTypingRights = false;
    Note *m_dateNote;
    QComboBox *m_language = nullptr;
    QPushButton *m_translations = nullptr;
    QComboBox *m_direction = nullptr;
    QComboBox *m_behavior = nullptr;
};

} // namespace recto::ui
