<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
<bookViews><workbookView activeTab="0"/></bookViews>
<sheets>
{% for name, _, _, _ in sheets %}
<sheet name="{{ name }}" sheetId="{{ loop.index }}" r:id="rId{{ loop.index }}"/>
{% endfor %}
</sheets>
{% if sheets | selectattr(2) | list %}
<definedNames>
{% for _, quoted, header, filtered in sheets %}
{% if filtered %}
<definedName name="_xlnm._FilterDatabase" localSheetId="{{ loop.index0 }}" hidden="1">{{ quoted }}!{{ filtered }}</definedName>
{% endif %}
{% if header %}
<definedName name="_xlnm.Print_Titles" localSheetId="{{ loop.index0 }}">{{ quoted }}!$A:$A,{{ quoted }}!$1:${{ header }}</definedName>
{% endif %}
{% endfor %}
</definedNames>
{% endif %}
</workbook>
