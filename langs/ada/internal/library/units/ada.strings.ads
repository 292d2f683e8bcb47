package Ada.Strings is
   type Direction is (Forward, Backward);
   type Membership is (Inside, Outside);
   type Trim_End is (Left, Right, Both);
   type Alignment is (Left, Right, Center);
   type Truncation is (Left, Right, Error);
   Space : constant Character := ' ';
   Wide_Space : constant Wide_Character := ' ';
   Wide_Wide_Space : constant Wide_Wide_Character := ' ';
   Index_Error, Length_Error, Pattern_Error, Translation_Error : exception;
end Ada.Strings;
