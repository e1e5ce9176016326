<doc id="1">
<s>
Mladá	ignored
matka
nese
ruku
<g/>
.
</s>
</doc>
