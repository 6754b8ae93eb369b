</sheetData>
{% if filtered %}
<autoFilter ref="{{ filtered | replace('$', '') }}"/>
{% endif %}
{% if links %}
<hyperlinks>
{% for cell, name in links %}
<hyperlink ref="{{ cell }}" location="{{ name }}!A1"/>
{% endfor %}
</hyperlinks>
{% endif %}
<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.75" header="0.3" footer="0.35"/>
{# A4. A sheet is shrunk to the width of one page, unless that would make it too small to read. #}
{% set width = sheet.widths | sum %}
<pageSetup paperSize="9" fitToWidth="{{ (width / 260) | round(0, 'ceil') | int }}" fitToHeight="0" orientation="{{ 'landscape' if width > 110 else 'portrait' }}"/>
<headerFooter><oddFooter>&amp;L{{ footer }}&amp;R&amp;P / &amp;N</oddFooter></headerFooter>
</worksheet>
