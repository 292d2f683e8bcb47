package Ada.Strings.Maps.Constants is
   Letter_Set, Lower_Set, Upper_Set, Decimal_Digit_Set, Hexadecimal_Digit_Set, Alphanumeric_Set,
     Basic_Set, Control_Set, Graphic_Set, Special_Set, ISO_646_Set : constant Character_Set;
   Lower_Case_Map, Upper_Case_Map, Basic_Map : constant Character_Mapping;
end Ada.Strings.Maps.Constants;
