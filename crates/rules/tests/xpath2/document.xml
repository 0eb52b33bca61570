<r xmlns:p="urn:p" xml:lang="de-AT">
  <a n="1" from="2020-05-01" to="2021-05-01">x<b n="2">1.5E1</b><!--c-->y<b n="3">+15</b></a>
  <?t d?>
  <p:a n="4"><b n="5"> 7 </b> <c>Mill Lane</c> <e/></p:a>
  <list>0.1 0.2 0.1</list>
  <flag>true</flag>
  <if><div>6</div><for>2</for></if>
</r>
